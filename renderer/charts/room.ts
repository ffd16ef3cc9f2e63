import { ref } from 'vue';

const windowHeight = ref(innerHeight);
addEventListener('resize', () => (windowHeight.value = innerHeight));

const LEAST = 330;
const MOST = 620;

/** The height at which a plot that starts `top` pixels down the window shows whole without scrolling. Reactive. */
export function heightBelow(top: number): number {
  return Math.max(LEAST, Math.min(MOST, windowHeight.value - top));
}
