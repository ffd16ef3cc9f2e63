import type { Outcome } from '../../core/errors.ts';
import type { ServiceEvent } from '../../service/jobs/events.ts';

/** It stays in the address, so that a reload finds it again. */
const TOKEN = new URLSearchParams(location.search).get('token') ?? '';

export async function post<T>(path: string, body?: BodyInit): Promise<Outcome<T>> {
  try {
    const headers = { Authorization: `Bearer ${TOKEN}` };
    const response = await fetch(`/api/${path}`, { method: 'POST', headers, body });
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
