import { effectScope, ref, shallowRef, watch, type Ref } from 'vue';
import { toFailure } from '../../core/errors.ts';
import { call, connected } from './api.ts';
import { coalesce } from './coalesce.ts';
import { tabCopies, type Copy } from './tab-copies.ts';
import { offerUndo, toast } from './toasts.ts';

export interface Draft<Value> {
  state: Ref<Value>;
  /** Show no form before this is true, or the saved draft would replace what was typed. */
  loaded: Ref<boolean>;
  ready: Promise<void>;
  /** Swaps the whole draft, says `message`, and offers to undo it. */
  replace(next: Value, message: string): Promise<void>;
  /** What other tabs and earlier windows left. */
  others(): Promise<Copy<Value>[]>;
}

const drafts = new Map<string, Draft<unknown>>();

/**
 * A JSON value that the database keeps under `key`, so that it outlives the page and the service. All callers of one
 * key share it. With `shallow`, which suits a large value, only assigning to `state` counts as a change. With
 * `perTab`, which suits an editor, each tab keeps its own.
 */
export function useDraft<Value>(
  key: string,
  initial: () => Value,
  { shallow = false, perTab = false } = {},
): Draft<Value> {
  if (!drafts.has(key)) {
    const state = (shallow ? shallowRef(initial()) : ref(initial())) as Ref<Value>;
    drafts.set(key, effectScope(true).run(() => persist(key, state, !shallow, perTab)) as Draft<unknown>);
  }
  return drafts.get(key) as Draft<Value>;
}

function persist<Value>(key: string, state: Ref<Value>, deep: boolean, perTab: boolean): Draft<Value> {
  const copies = perTab ? tabCopies<Value>(key) : undefined;
  const loaded = ref(false);
  let unsaved = false;

  async function write(): Promise<void> {
    if (!unsaved) return;
    unsaved = false;
    try {
      await Promise.all([call('setting.set', { key, value: state.value }), copies?.write(state.value)]);
    } catch (error) {
      unsaved = true;
      if (connected.value)
        toast(`Your latest change is not saved. ${toFailure(error).message}`, { failed: true });
    }
  }
  const save = coalesce(write, 150);

  const read = async (): Promise<unknown> => (await copies?.read()) ?? call('setting.get', { key });

  async function load(): Promise<void> {
    // A service that cannot answer is reported by the frame, and the form still opens.
    const found = await read().catch(() => null);
    if (found !== null && found !== undefined) state.value = found as Value;
    watch(state, changed, { deep });
    watch(connected, save);
    addEventListener('pagehide', write);
    addEventListener('beforeunload', (event) => unsaved && !connected.value && event.preventDefault());
    loaded.value = true;
  }

  function changed(): void {
    unsaved = true;
    save();
  }

  const ready = load();

  async function replace(next: Value, message: string): Promise<void> {
    await ready;
    const previous = state.value;
    state.value = next;
    const given = JSON.stringify(next);
    const undo = (): void => {
      // What was typed since must not be lost either.
      if (JSON.stringify(state.value) === given) state.value = previous;
      else void replace(previous, 'Went back to the earlier draft.');
    };
    offerUndo(message, undo, { aboutDraft: true });
  }

  return { state, loaded, ready, replace, others: async () => (await copies?.others()) ?? [] };
}
