import { defineStore } from 'pinia';
import { reactive, watch } from 'vue';
import { BAD_INPUT, type Failure } from '../../core/errors.ts';
import type { Progress } from '../../service/engine/events.ts';
import { call, connected, onServiceEvent } from './api.ts';
import { toast } from './toasts.ts';

export interface RunningJob extends Partial<Progress> {
  id: number;
  name: string;
}

/** The jobs that this service is working on, by their record's id. */
export const useJobs = defineStore('jobs', () => {
  const running = reactive(new Map<number, RunningJob>());
  /** Why a job that was started here found its input bad. Its record is gone. */
  const refusals = reactive(new Map<number, Failure>());
  let endings = 0;

  async function refresh(): Promise<void> {
    const before = endings;
    const ids = await call('job.list', {});
    // A job that ended while the list was on its way must not come back.
    if (endings !== before) return refresh();
    for (const id of running.keys()) if (!ids.includes(id)) running.delete(id);
    await Promise.all(ids.map(learnName));
  }

  async function learnName(id: number): Promise<void> {
    if (!running.has(id)) running.set(id, { id, name: `Number ${id}` });
    const job = running.get(id)!;
    job.name = (await call('record.get', { id })).name;
  }

  // The frame reports a lost connection, and the list is read again when it is back.
  const ignore = (): void => undefined;

  onServiceEvent((event) => {
    if (event.type === 'history') refresh().catch(ignore);
    if (event.type === 'notice') toast(event.message);
    if (event.type === 'progress') {
      if (!running.has(event.id)) learnName(event.id).catch(ignore);
      Object.assign(running.get(event.id)!, { share: event.share, text: event.text });
    }
    if (event.type === 'ended') {
      endings++;
      running.delete(event.id);
      if (event.failure?.code === BAD_INPUT) refusals.set(event.id, event.failure);
    }
  });
  watch(connected, (now) => now && refresh().catch(ignore), { immediate: true });

  return { running, refusals };
});
