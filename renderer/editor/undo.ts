import { computed, shallowReactive, watch, type ComputedRef, type Ref } from 'vue';

export interface Undo {
  canUndo: ComputedRef<boolean>;
  canRedo: ComputedRef<boolean>;
  undo(): void;
  redo(): void;
  /** Changes made one after another under the same `field` are undone together, as typing is. */
  typing(field: unknown, change: () => void): void;
}

const MOST_STEPS = 200;

/** Remembers every value that `state` takes once `isLoaded`. The values must never be changed in place. */
export function trackUndo<Value>(state: Ref<Value>, isLoaded: Ref<boolean>): Undo {
  const past = shallowReactive<Value[]>([]);
  const future = shallowReactive<Value[]>([]);
  let travelling = false;
  let field: unknown;
  let lastField: unknown;

  watch(
    state,
    (_, previous) => {
      const continues = field !== undefined && field === lastField;
      lastField = field;
      if (travelling || !isLoaded.value || continues) return;
      if (past.push(previous) > MOST_STEPS) past.shift();
      future.length = 0;
    },
    { flush: 'sync' },
  );

  function travel(from: Value[], to: Value[]): void {
    if (from.length === 0) return;
    to.push(state.value);
    travelling = true;
    state.value = from.pop()!;
    travelling = false;
  }

  return {
    canUndo: computed(() => past.length > 0),
    canRedo: computed(() => future.length > 0),
    undo: () => travel(past, future),
    redo: () => travel(future, past),
    typing(typedField, change) {
      field = typedField;
      change();
      field = undefined;
    },
  };
}
