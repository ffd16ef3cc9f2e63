import type { Requests } from '../renderer/host/bridge.ts';
import type { Outcome } from '../core/errors.ts';
import type { ChosenFile } from '../renderer/host/types.ts';

/** Every channel from the preload to the main process. A dropped file's path is known to the preload alone. */
export interface Calls extends Requests {
  describeFile(path: string): Promise<Outcome<ChosenFile>>;
}

/** From the main process to the page. */
export const EVENT_CHANNEL = 'event';
export const MENU_CHANNEL = 'menu';
