import { ref, type Ref } from 'vue';
import { BAD_INPUT, fromFailure, toFailure } from '../../core/errors.ts';
import type { Input } from '../../service/api/handlers.ts';
import { call } from '../state/index.ts';

export interface Drawer {
  isBusy: Ref<boolean>;
  /** The job's id, once it has one. */
  id: Ref<number | undefined>;
  /** Gives the finished cloud's id. Throws why there is none, which `wasStopped` may explain. */
  draw(request: Input<'cloud.start'>): Promise<number>;
  stop(): Promise<void>;
  wasStopped: Ref<boolean>;
}

/** Waits for the job's end, since a fault in the region shows only after the job has started. */
export function useDrawer(): Drawer {
  const isBusy = ref(false);
  const wasStopped = ref(false);
  const id = ref<number>();

  async function draw(request: Input<'cloud.start'>): Promise<number> {
    [isBusy.value, wasStopped.value] = [true, false];
    try {
      const started = (id.value = (await call('cloud.start', request)).id);
      const { failure } = await call('job.wait', { id: started });
      if (failure) throw fromFailure(failure);
      return started;
    } finally {
      [isBusy.value, id.value] = [false, undefined];
    }
  }

  async function stop(): Promise<void> {
    if (id.value === undefined) return;
    wasStopped.value = true;
    await call('job.stop', { id: id.value });
  }

  return { isBusy, id, draw, stop, wasStopped };
}

export function isFaultOfForm(error: unknown): boolean {
  const { code, path } = toFailure(error);
  return code === BAD_INPUT && path !== undefined && path !== 'out';
}
