import { fromFailure } from '../core/errors.ts';
import type { Call } from '../service/api/handlers.ts';
import type { JobEnd } from '../service/engine/events.ts';
import { createService } from '../service/api/service.ts';
import type { Options } from './options.ts';
import { clearProgress, drawProgress } from './print/progress.ts';
import { printable } from './print/text.ts';

export const INTERRUPTED = 130;

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export interface Session {
  call: Call;
  /** Waits for a job behind a progress bar. Ctrl-C stops the job, and `interrupted` then tells so. */
  follow(id: number): Promise<JobEnd & { interrupted: boolean }>;
  /** As `follow`, for a job that cannot go on later: anything but success ends the command. */
  complete(id: number): Promise<void>;
}

/** Runs a command against the service, and closes it whatever happens. */
export async function withSession(
  options: Options,
  work: (session: Session) => Promise<number | void>,
): Promise<number | void> {
  const service = createService(options.db);
  let following: number | undefined;
  let interrupted = false;
  // A terminal and a launcher may each send the signal, so a second one must be harmless.
  const interrupt = (): void => {
    interrupted = true;
    void (following === undefined ? service.close() : service.dispatch('job.stop', { id: following }));
  };
  for (const signal of SIGNALS) process.on(signal, interrupt);
  let upgradeQuarters = -1;
  service.subscribe((event) => {
    // A log gets no bar, but should show why the first command after an upgrade took long.
    if (
      event.type === 'upgrading' &&
      !process.stderr.isTTY &&
      Math.floor(4 * event.share) > upgradeQuarters
    ) {
      upgradeQuarters = Math.floor(4 * event.share);
      console.error(`${event.text}: ${25 * upgradeQuarters}%`);
    }
    if ('share' in event) drawProgress(event);
    if (event.type === 'notice') {
      clearProgress();
      console.error(printable(event.message));
    }
  });

  const follow: Session['follow'] = async (id) => {
    following = id;
    const end = await service.call('job.wait', { id });
    following = undefined;
    clearProgress();
    return { ...end, interrupted };
  };
  const complete: Session['complete'] = async (id) => {
    const { failure } = await follow(id);
    if (failure) throw fromFailure(failure);
  };

  try {
    return await work({ call: service.call, follow, complete });
  } catch (error) {
    clearProgress();
    if (!interrupted) throw error;
    console.error('Interrupted.');
    return INTERRUPTED;
  } finally {
    await service.close();
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
}

/** Prints the value as JSON, or as `format` words it. */
export function print<T>(options: Options, value: T, format: (value: T) => string): void {
  clearProgress();
  console.log(options.json ? JSON.stringify(value, null, 2) : format(value));
}
