import { computed, ref, type WritableComputedRef } from 'vue';

export interface Named {
  name: string;
  label?: string;
}

/**
 * One of a list that is made anew as a result changes, so it is held by its name. Until the user chooses, and where
 * that name is gone, it is `usual`.
 */
export function useChoice<Item extends Named>(
  items: () => Item[],
  usual = (): Item | undefined => undefined,
): WritableComputedRef<Item> {
  const chosen = ref<string>();
  return computed({
    get: () => items().find(({ name }) => name === chosen.value) ?? usual() ?? items()[0],
    set: ({ name }) => (chosen.value = name),
  });
}
