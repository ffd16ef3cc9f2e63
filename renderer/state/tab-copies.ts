/**
 * Each tab keeps a copy of its draft in the database, beside the one that was changed last, which a new tab starts
 * from. So no tab's typing replaces another's, and the copy of a closed tab can be opened again.
 */
import { call } from './api.ts';

export interface Copy<Value> {
  /** When it was last changed, to the minute. */
  at: string;
  value: Value;
}

export interface TabCopies<Value> {
  /** What this tab held before it was loaded again, or null. */
  read(): Promise<unknown>;
  write(value: Value): Promise<void>;
  /** The newest first. */
  others(): Promise<Copy<Value>[]>;
}

const MOST_COPIES = 10;
const LISTING_MS = 60_000;
const TAB_KEY = 'tab';

function identify(): { before: string | null; now: string } {
  const fresh = `${Date.now().toString(36)}${Math.random().toString(36).slice(2, 8)}`;
  try {
    const before = sessionStorage.getItem(TAB_KEY);
    // A duplicated tab inherits the storage, and must not write under the same name.
    const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
    const now = before !== null && visit?.type === 'reload' ? before : fresh;
    sessionStorage.setItem(TAB_KEY, now);
    return { before, now };
  } catch {
    return { before: null, now: fresh };
  }
}

const TAB = identify();

export function tabCopies<Value>(key: string): TabCopies<Value> {
  const get = (name: string): Promise<unknown> => call('setting.get', { key: `${key}/${name}` });
  const set = (name: string, value: unknown): Promise<unknown> =>
    call('setting.set', { key: `${key}/${name}`, value });
  const listOthers = async (): Promise<{ tab: string; at: string }[]> =>
    (((await get('tabs')) ?? []) as { tab: string; at: string }[]).filter(({ tab }) => tab !== TAB.now);
  let listedAt = -Infinity;

  async function write(value: Value): Promise<void> {
    await set(TAB.now, value);
    if (Date.now() - listedAt < LISTING_MS) return;
    const tabs = [{ tab: TAB.now, at: new Date().toISOString() }, ...(await listOthers())];
    await set('tabs', tabs.slice(0, MOST_COPIES));
    await Promise.all(tabs.slice(MOST_COPIES).map(({ tab }) => set(tab, null)));
    listedAt = Date.now();
  }

  return {
    write,
    async read() {
      const value = TAB.before && (await get(TAB.before));
      if (value && TAB.before !== TAB.now) await write(value as Value);
      return value;
    },
    async others() {
      const copies = (await listOthers()).map(async ({ tab, at }) => ({
        at,
        value: (await get(tab)) as Value,
      }));
      return (await Promise.all(copies)).filter(({ value }) => value !== null);
    },
  };
}
