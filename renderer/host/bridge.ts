import type { Outcome } from '../../core/errors.ts';
import type { ServiceEvent } from '../../service/engine/events.ts';
import type { ChosenFile, MenuCommand } from './types.ts';

/** What the page may ask of Electron's main process. */
export interface Requests {
  dispatch(method: string, input: unknown): Promise<Outcome<unknown>>;
  chooseFile(extensions: string[]): Promise<Outcome<ChosenFile | null>>;
  /** Null if the user cancels. */
  chooseSavePath(suggestedName: string): Promise<Outcome<string | null>>;
  savePdf(id: number, suggestedName: string, analysis?: number): Promise<Outcome<boolean>>;
}

/** `window.sigmabench`, as the preload gives it. Failures travel as data, because the bridge strips an error's fields. */
export interface Bridge extends Requests {
  describeDropped(file: File): Promise<Outcome<ChosenFile>>;
  onEvent(listener: (event: ServiceEvent) => void): void;
  onMenu(listener: (command: MenuCommand) => void): void;
}
