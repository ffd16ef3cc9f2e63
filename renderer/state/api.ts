import { onScopeDispose, ref } from 'vue';
import { fromOutcome } from '../../core/errors.ts';
import type { Call } from '../../service/api/handlers.ts';
import type { ServiceEvent } from '../../service/engine/events.ts';
import { host } from '../host/index.ts';

/** Gives the handler's result, or throws a `SigmabenchError`. */
export const call = (async (method: string, input: unknown) =>
  // The copy drops Vue's proxies, which IPC cannot carry, and makes both hosts send the same thing.
  fromOutcome(await host.dispatch(method, JSON.parse(JSON.stringify(input))))) as Call;

export const connected = ref(true);
host.onConnection((now) => (connected.value = now));

const listeners = new Set<(event: ServiceEvent) => void>();
host.onEvent((event) => listeners.forEach((listener) => listener(event)));

/** Listens until the calling component or store ends. */
export function onServiceEvent(listener: (event: ServiceEvent) => void): void {
  listeners.add(listener);
  onScopeDispose(() => listeners.delete(listener));
}
