import type { Outcome } from '../../core/errors.ts';
import type { ServiceEvent } from '../../service/engine/events.ts';

export type MenuCommand =
  | 'new-experiment'
  | 'new-cloud'
  | 'open'
  | 'save'
  | 'export'
  | 'run'
  | 'pause'
  | 'home'
  | 'history'
  | 'planner'
  | 'manual';

/** A file that the service can read. In a browser it is an uploaded copy, so its own folder is unknown. */
export interface ChosenFile {
  path: string;
  name: string;
  folder: string | null;
}

/** All that the page needs from the window or browser around it. Failures are thrown as `SigmabenchError`. */
export interface Host {
  kind: 'desktop' | 'browser';
  dispatch(method: string, input: unknown): Promise<Outcome<unknown>>;
  onEvent(listener: (event: ServiceEvent) => void): void;
  /** False while the service cannot be reached, and true once it can again. */
  onConnection(listener: (connected: boolean) => void): void;
  /** From the menu bar and its shortcuts; in a browser, from the shortcuts alone. */
  onMenu(listener: (command: MenuCommand) => void): void;
  /** `extensions` have no dot. Null if the user cancels. */
  chooseFile(extensions: string[]): Promise<ChosenFile | null>;
  acceptDropped(file: File): Promise<ChosenFile>;
  /** Finds a place for a file and has `write` fill it through the API; a browser then downloads it. False if cancelled. */
  saveFile(suggestedName: string, write: (path: string) => Promise<unknown>): Promise<boolean>;
  /** The record's report as PDF: a file in the window, the print dialog in a browser. False if cancelled. */
  savePdf(id: number, suggestedName: string, analysis?: number): Promise<boolean>;
}
