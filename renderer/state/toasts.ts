import { shallowRef } from 'vue';
import { toFailure } from '../../core/errors.ts';
import { sentenceOf } from '../ui/field.ts';

export interface Toast {
  id: number;
  message: string;
  failed?: boolean;
  /** It concerns an editor, and goes once that is left. */
  aboutDraft?: boolean;
  action?: { label: string; run(): unknown };
}

const MOST_TOASTS = 3;

export const toasts = shallowRef<Toast[]>([]);
let latestId = 0;

export function toast(message: string, options: Omit<Toast, 'id' | 'message'> = {}): void {
  const others = toasts.value.filter((shown) => shown.action || shown.message !== message);
  toasts.value = [...others, { id: ++latestId, message, ...options }].slice(-MOST_TOASTS);
}

export const UNDO = 'Undo';

/** Ctrl+Z also takes the newest offer. */
export function offerUndo(message: string, undo: () => unknown, { aboutDraft = false } = {}): void {
  toast(message, { aboutDraft, action: { label: UNDO, run: undo } });
}

export function dismiss(id: number): void {
  toasts.value = toasts.value.filter((shown) => shown.id !== id);
}

export function toastFailure(error: unknown): void {
  toast(sentenceOf(toFailure(error)), { failed: true });
}

/** Shows a failure to the user instead of throwing it, and then gives undefined. */
export async function attempt<Result>(action: () => Result | Promise<Result>): Promise<Result | undefined> {
  try {
    return await action();
  } catch (error) {
    toastFailure(error);
    return undefined;
  }
}
