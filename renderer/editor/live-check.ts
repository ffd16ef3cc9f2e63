import { onScopeDispose, shallowRef, watch, type ShallowRef } from 'vue';
import { coalesce } from '../state/coalesce.ts';
import { reviewExperiment, type Review } from './check.ts';

/** Checks the file after every change. Thousands of designs take a while, so a thread of its own does it. */
export function useLiveCheck(file: () => unknown): ShallowRef<Review | undefined> {
  const review = shallowRef<Review>();
  const worker = new Worker(new URL('./check-worker.ts', import.meta.url), { type: 'module' });
  const broken = new Promise<undefined>((resolve) => (worker.onerror = () => resolve(undefined)));
  onScopeDispose(() => worker.terminate());

  const check = coalesce(async () => {
    const answered = new Promise<Review>((resolve) => (worker.onmessage = ({ data }) => resolve(data)));
    worker.postMessage(JSON.stringify(file()));
    review.value = (await Promise.race([answered, broken])) ?? reviewExperiment(file());
  }, 30);
  watch(file, check, { immediate: true });
  return review;
}
