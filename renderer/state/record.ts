import { onScopeDispose, shallowRef, toValue, watch, type MaybeRefOrGetter, type ShallowRef } from 'vue';
import { toFailure, type Failure } from '../../core/errors.ts';
import type { AnyRecord } from '../../service/kinds/table.ts';
import { call, connected, onServiceEvent } from './api.ts';
import { coalesce } from './coalesce.ts';
import { useJobs } from './jobs.ts';

export const POLL_MS = 1000;

export interface LiveRecord {
  /** Null while it loads, and when it cannot be read. */
  record: ShallowRef<AnyRecord | null>;
  failure: ShallowRef<Failure | null>;
  refresh(): void;
}

/** A saved record, kept up to date. One that another process drives sends no events here, so it is polled. */
export function useRecord(
  id: MaybeRefOrGetter<number>,
  analysis?: MaybeRefOrGetter<number | undefined>,
): LiveRecord {
  const jobs = useJobs();
  const record = shallowRef<AnyRecord | null>(null);
  const failure = shallowRef<Failure | null>(null);

  const refresh = coalesce(async () => {
    const asked = { id: toValue(id), ...(toValue(analysis) && { analysis: toValue(analysis) }) };
    const isWanted = (): boolean => asked.id === toValue(id) && asked.analysis === toValue(analysis);
    try {
      const found = (await call('record.get', asked)) as AnyRecord;
      if (isWanted()) [record.value, failure.value] = [found, null];
    } catch (error) {
      // While the service is away, the last that was seen is better than nothing.
      if (isWanted() && (connected.value || !record.value)) {
        [record.value, failure.value] = [null, toFailure(error)];
      }
    }
  }, 200);

  watch(
    () => toValue(id),
    () => {
      record.value = failure.value = null;
      refresh();
    },
    { immediate: true },
  );
  watch(() => toValue(analysis), refresh);
  watch(connected, (now) => now && refresh());
  onServiceEvent((event) => {
    if (event.type === 'history' || (event.type !== 'verifying' && 'id' in event && event.id === toValue(id)))
      refresh();
  });
  const timer = setInterval(() => {
    if (connected.value && record.value?.status === 'running' && !jobs.running.has(record.value.id))
      refresh();
  }, POLL_MS);
  onScopeDispose(() => clearInterval(timer));

  return { record, failure, refresh };
}
