import { computed, ref, watch, type ComputedRef, type Ref } from 'vue';

/** A field's text and what it means. What was typed stays as typed ("1.", "1e-3") for as long as it means the model's value. */
export function useTyped<Entry>(
  model: () => unknown,
  show: (value: unknown) => string,
  read: (text: string) => Entry,
): { text: Ref<string>; entry: ComputedRef<Entry> } {
  const text = ref(show(model()));
  const entry = computed(() => read(text.value));
  watch(model, (value) => {
    const isSame =
      (value ?? undefined) === entry.value || (Number.isNaN(value) && typeof entry.value === 'string');
    if (!isSame) text.value = show(value);
  });
  return { text, entry };
}
