import { shallowRef, watch, type ShallowRef } from 'vue';
import { toFailure, type Failure } from '../../core/errors.ts';
import { coalesce } from '../state/coalesce.ts';
import { connected } from '../state/index.ts';

export interface Answer<Value> {
  /** The latest that arrived. It stays while a newer one is on its way, so that nothing flickers. */
  value: ShallowRef<Value | undefined>;
  failure: ShallowRef<Failure | undefined>;
  busy: ShallowRef<boolean>;
}

/** Asks the service again whenever `key` changes as JSON: never twice at a time, and with a rest between. */
export function useAnswer<Value>(key: () => unknown, ask: () => Promise<Value>, restMs = 0): Answer<Value> {
  const value = shallowRef<Value>();
  const failure = shallowRef<Failure>();
  const busy = shallowRef(true);
  const refresh = coalesce(async () => {
    busy.value = true;
    try {
      [value.value, failure.value] = [await ask(), undefined];
    } catch (error) {
      // The frame reports a lost connection.
      if (connected.value) failure.value = toFailure(error);
    }
    busy.value = false;
  }, restMs);
  watch(() => JSON.stringify(key()), refresh, { immediate: true });
  watch(connected, (now) => now && refresh());
  return { value, failure, busy };
}
