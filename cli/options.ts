import type { QuestionOptions } from './flags/question.ts';
import type { TableOptions } from './flags/table.ts';

/** Flags as `program.ts` parses them. A command sees only those that it declares. */
export interface Options extends QuestionOptions, TableOptions {
  json?: boolean;
  db?: string;
  seed?: string;
  workers?: number;
  launcher?: string;
  trust?: boolean;
  out?: string;
  next?: number;
  repeats?: number;
  pool?: number;
  folder?: string;
  port?: number;
  analysis?: number;
  drop?: string[];
  file?: string;
  language?: string;
}

/** What a file in `commands/` exports by default. `argument` is its file or id; the result is the exit code. */
export type Command = (argument: string, options: Options) => Promise<number | void>;
