/** Flags as `program.ts` parses them. A command sees only those that it declares. */
export interface Options {
  json?: boolean;
  db?: string;
  seed?: string;
  workers?: number;
  launcher?: string;
  trust?: boolean;
  out?: string;
  procedure?: string;
  /** `none` spends the whole budget. */
  confidence?: number | 'none';
  maxRuns?: number;
  tolerance?: number;
  metric?: string;
  goal?: string;
  design?: string;
  value?: string;
  next?: number;
  decimal?: string;
  delimiter?: string;
  encoding?: string;
  sheet?: string;
  header?: number;
  shape?: string;
  repeats?: number;
  pool?: number;
  folder?: string;
  port?: number;
}

/** What a file in `commands/` exports by default. `argument` is its file or id; the result is the exit code. */
export type Command = (argument: string, options: Options) => Promise<number | void>;
