import type { z } from 'zod';
import type { Watch } from '../engine/jobs.ts';
import type { Placement } from '../engine/pool/lanes.ts';
import type { SavedRecord } from '../store/record.ts';
import type { Store } from '../store/store.ts';
import type { Markup } from './report/page.ts';

export interface Permission {
  trust?: boolean;
  /** Where the command runs from now on. */
  folder?: string;
}

export interface Verification {
  matches: boolean;
  /** Runs, repeats or points, by kind. */
  checked: number;
  message: string;
}

/** What a bundle must hold. Whether its numbers are true is for `verify` to say. */
export interface Contents {
  /** Gives the spec to store. */
  spec(input: unknown): unknown;
  result: z.ZodType;
  details: z.ZodType;
}

/** What every kind of record does for itself once it is saved. */
export interface Kind<Saved extends SavedRecord> {
  contents: Contents;
  /** For a kind with analyses: the record as hosts get it, as of one of them or of the latest. */
  present?(store: Store, saved: Saved, analysis?: number): Saved;
  /** Refuses an imported record whose parts contradict each other. All of them are stored by then. */
  checkImported?(store: Store, record: Saved): void;
  /** Makes again what the record holds, and compares the two. */
  verify(
    store: Store,
    record: Saved,
    options: Permission & Placement & { analysis?: number },
    watch: Watch,
  ): Promise<Verification>;
  /** Its data as a file, beside the report and the bundle that every kind has. */
  data: {
    endings: string[];
    /** Such as "a table". */
    holds: string;
    write(store: Store, record: Saved, path: string, signal: AbortSignal): Promise<void>;
  };
  /**
   * All that stands between a report's title and its notes, built from `report/parts.ts`.
   * Loaded on demand, so that commands which draw nothing do not wait for ECharts.
   */
  report(): Promise<{
    reportBody(store: Store, record: Saved, signal: AbortSignal): Markup | Promise<Markup>;
  }>;
}
