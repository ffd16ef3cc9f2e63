import type { Outcome } from '../../core/errors.ts';
import type { ServiceEvent } from '../../service/engine/events.ts';

/** It stays in the address, so that a reload finds it again. */
const TOKEN = new URLSearchParams(location.search).get('token') ?? '';

/** Browsers let this much be sent on behalf of a page that has gone. */
const MOST_PARTING_BYTES = 65_536;

let leaving = false;
addEventListener('pagehide', () => (leaving = true), { capture: true });
addEventListener('pageshow', () => (leaving = false));

export async function post<T>(path: string, body?: string | Blob): Promise<Outcome<T>> {
  try {
    const headers = { Authorization: `Bearer ${TOKEN}` };
    // A draft saved as the tab closes must still arrive.
    const keepalive = leaving && new Blob([body ?? '']).size < MOST_PARTING_BYTES;
    const response = await fetch(`/api/${path}`, { method: 'POST', headers, body, keepalive });
    return (await response.json()) as Outcome<T>;
  } catch {
    const message =
      'sigmabench cannot be reached. If it has stopped, start it again and open the address that it prints.';
    return { ok: false, failure: { code: 'unreachable', message } };
  }
}

/** The browser connects again by itself after a break. */
export function listenToService(
  onEvent: (event: ServiceEvent) => void,
  onConnection: (connected: boolean) => void,
): void {
  const source = new EventSource(`/api/events?token=${encodeURIComponent(TOKEN)}`);
  let connected = true;
  const become = (state: boolean): void => {
    if (connected !== state) onConnection((connected = state));
  };
  source.onmessage = ({ data }) => onEvent(JSON.parse(data) as ServiceEvent);
  source.onopen = () => become(true);
  source.onerror = () => become(false);
}
