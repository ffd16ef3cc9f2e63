import { powerSaveBlocker, type BrowserWindow } from 'electron';
import type { Service } from '../service/api/service.ts';

const NO_BAR = -1;

/** Shows running work on the taskbar, and keeps the machine awake for it. Gives the function that tells if there is any. */
export function followActivity(window: BrowserWindow, service: Service): () => boolean {
  let shares = new Map<number, number>();
  let blocker: number | undefined;

  function show(): void {
    if (shares.size > 0) blocker ??= powerSaveBlocker.start('prevent-app-suspension');
    else if (blocker !== undefined) {
      powerSaveBlocker.stop(blocker);
      blocker = undefined;
    }
    // The bar is full only when the slowest job is done.
    if (!window.isDestroyed())
      window.setProgressBar(shares.size > 0 ? Math.min(1, ...shares.values()) : NO_BAR);
  }

  async function refresh(): Promise<void> {
    const running = await service.call('job.list', {}).catch(() => []);
    shares = new Map(running.map((id) => [id, shares.get(id) ?? 0]));
    show();
  }

  service.subscribe((event) => {
    // Every job's start and end changes the history.
    if (event.type === 'history') void refresh();
    if (event.type === 'progress') {
      shares.set(event.id, event.share);
      show();
    }
  });
  return () => shares.size > 0;
}
