import { InvalidArgumentError, Option } from 'commander';
import { numeric, repeated, toNumber } from './parsers.ts';

/** Takes a setting away. Commander would turn a null into empty text. */
const NONE = 'none';
type None = typeof NONE;

export interface QuestionOptions {
  output?: string;
  metric?: string;
  goal?: string;
  above?: number;
  below?: number;
  level?: number;
  require?: string[];
  keep?: number | None;
  tolerance?: number | string;
  confidence?: number | None;
  rareEvents?: number | Record<string, number>;
  procedure?: string;
  maxRuns?: number;
  maxTime?: number | None;
  dropFailing?: boolean;
}

const SECONDS: Record<string, number> = { '': 1, s: 1, m: 60, min: 60, h: 3600, d: 86_400 };

const isNone = (text: string): boolean => [NONE, 'null'].includes(text);

/** "99.9%" is the very number that "0.999" is, which dividing by 100 would miss. */
function toShare(text: string): number {
  const percent = /^\s*([+-]?[\d.]+)\s*%\s*$/.exec(text)?.[1];
  return toNumber(percent ? `${percent}e-2` : text);
}

function toSeconds(text: string): number {
  const [, amount, unit] = /^(\d*\.?\d+) ?([a-z]*)$/.exec(text.trim()) ?? [];
  if (Object.hasOwn(SECONDS, unit)) return Number(amount) * SECONDS[unit];
  throw new InvalidArgumentError('Give a time such as 90s, 10m or 8h.');
}

function toRareEvents(text: string): QuestionOptions['rareEvents'] {
  if (!text.includes('=')) return toShare(text);
  const pairs = text.split(',').map((pair) => pair.split('='));
  return Object.fromEntries(pairs.map(([kind, rate = '']) => [kind.trim(), toShare(rate)]));
}

function orNone(flags: string, help: string, read: (text: string) => number): Option {
  return new Option(flags, help).argParser((text) => (isNone(text) ? NONE : read(text)));
}

/** What is asked of any runs, simulated or recorded. */
export const QUESTION_FLAGS = {
  output: new Option('--output <name>', 'the output to rank'),
  metric: new Option('--metric <name>', 'mean, rms, sd, share or quantile'),
  goal: new Option('--goal <goal>', 'min, max or estimate'),
  above: numeric('--above <value>', 'for a share: of the runs above this'),
  below: numeric('--below <value>', 'for a share: of the runs below this'),
  level: new Option('--level <share>', 'for a quantile: which one, such as 95%').argParser(toShare),
  require: repeated('--require <bound>', 'such as "service>=0.95" or "late<=0+-0.01"; may be repeated'),
  keep: orNone('--keep <m>', 'find the best m designs', toNumber),
  tolerance: new Option('--tolerance <gap>', 'this close is good enough, such as 0.5 or 2%').argParser(
    (text) => (text.trim().endsWith('%') ? text.trim() : toNumber(text)),
  ),
  confidence: orNone('--confidence <share>', 'such as 95%, or "none" to spend the whole budget', toShare),
  rareEvents: new Option(
    '--rare-events <rate>',
    'wait for events this rare, such as 1% or bad=1%,good=5%; 0 waits for none',
  ).argParser(toRareEvents),
  procedure: new Option('--procedure <name>', 'robust, robust-1, ocba, ucba or kn'),
};

/** What is asked only where runs are still to be made. */
export const BUDGET_FLAGS = {
  maxRuns: numeric('--max-runs <n>', 'the budget, over all designs'),
  maxTime: orNone('--max-time <time>', 'end after this long, such as 90s, 10m or 8h', toSeconds),
  dropFailing: new Option('--drop-failing', 'leave out a design that keeps failing, in place of a pause'),
};

const KEYS: Record<string, string> = { require: 'constraints', maxTime: 'maxSeconds' };

/** The keys of `selection` that the flags set, with null for "none". */
export function selectionOf(options: QuestionOptions): Record<string, unknown> {
  const flags = Object.keys({ ...QUESTION_FLAGS, ...BUDGET_FLAGS }) as (keyof QuestionOptions)[];
  const valueOf = (flag: keyof QuestionOptions): unknown =>
    flag !== 'output' && String(options[flag]) === NONE ? null : options[flag];
  return Object.fromEntries(
    flags.filter((flag) => options[flag] !== undefined).map((flag) => [KEYS[flag] ?? flag, valueOf(flag)]),
  );
}
