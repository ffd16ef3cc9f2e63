import { computed, ref, watchEffect } from 'vue';
import { DARK, LIGHT } from '../../core/charts/palette.ts';
import { useDraft } from './draft.ts';

export type Theme = 'system' | 'light' | 'dark';

const systemQuery = matchMedia('(prefers-color-scheme: dark)');
const systemIsDark = ref(systemQuery.matches);
systemQuery.addEventListener('change', ({ matches }) => (systemIsDark.value = matches));

export const theme = useDraft<Theme>('theme', () => 'system').state;
export const isDark = computed(() =>
  theme.value === 'system' ? systemIsDark.value : theme.value === 'dark',
);
export const palette = computed(() => (isDark.value ? DARK : LIGHT));

watchEffect(() => {
  const root = document.documentElement;
  root.dataset.theme = isDark.value ? 'dark' : 'light';
  palette.value.series.forEach((colour, index) => root.style.setProperty(`--series-${index + 1}`, colour));
});
