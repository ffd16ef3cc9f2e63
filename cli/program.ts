import { Command as Program, InvalidArgumentError, Option } from 'commander';
import { VERSION } from '../service/files/installation.ts';
import type { Command, Options } from './options.ts';

function toNumber(text: string): number {
  const value = Number(text);
  if (text.trim() === '' || !Number.isFinite(value))
    throw new InvalidArgumentError('Give a number, such as 1000 or 0.95.');
  return value;
}

const numeric = (flags: string, help: string): Option => new Option(flags, help).argParser(toNumber);

const FLAGS: Record<keyof Options, Option> = {
  json: new Option('--json', 'print one JSON value'),
  db: new Option('--db <path>', 'the database (default: SIGMABENCH_DB, or your data folder)'),
  seed: new Option('--seed <text>', "override the file's seed"),
  workers: numeric('--workers <n>', 'how many simulate or draw at once (default: one a core)'),
  launcher: new Option(
    '--launcher <command>',
    'start each worker through this, such as "srun -n1 --unbuffered"',
  ),
  trust: new Option('--trust', 'allow an imported experiment to run its command'),
  out: new Option('--out <file>', 'the file to write; its ending chooses the format'),
  procedure: new Option('--procedure <name>', 'robust, ocba, ucba or kn'),
  confidence: new Option(
    '--confidence <share>',
    'such as 0.95, or "none" to spend the whole budget',
  ).argParser((text) => (['none', 'null'].includes(text) ? 'none' : toNumber(text))),
  maxRuns: numeric('--max-runs <n>', 'the budget, over all designs'),
  tolerance: numeric('--tolerance <gap>', 'this close to the best is good enough'),
  metric: new Option('--metric <name>', 'rms, sd or mean'),
  goal: new Option('--goal <goal>', 'min or max'),
  design: new Option('--design <column>', 'the column that names the design'),
  value: new Option('--value <column>', 'the column that holds the values'),
  next: numeric('--next <n>', 'say where the next n runs should go'),
  decimal: new Option('--decimal <mark>', 'the decimal mark, where the file leaves it open'),
  delimiter: new Option('--delimiter <mark>', 'what parts the cells, where the file leaves it open'),
  encoding: new Option('--encoding <name>', "the file's encoding, such as windows-1250"),
  sheet: new Option('--sheet <name>', 'the sheet of an xlsx file'),
  header: numeric('--header <row>', 'the row of the column names, or 0 for none'),
  shape: new Option('--shape <shape>', 'runs, columns or summary, where the file leaves it open'),
  repeats: numeric('--repeats <n>', 'how often to repeat the experiment (default: 1000)'),
  pool: numeric('--pool <n>', 'runs of each design to simulate once and resample from'),
  folder: new Option('--folder <path>', "where the experiment's command runs, if that has moved"),
  port: numeric('--port <n>', 'the port on loopback (default: any free one)'),
};

type Flag = keyof Options;

const SAVED: Flag[] = ['json', 'db'];
const WORKERS: Flag[] = ['workers', 'launcher'];
const AGAIN: Flag[] = [...WORKERS, 'trust', 'folder'];
const OVERRIDES: Flag[] = ['procedure', 'confidence', 'maxRuns', 'tolerance', 'metric', 'goal', 'seed'];
const RANKING: Flag[] = ['metric', 'goal', 'procedure', 'confidence', 'tolerance', 'next'];
const TABLE: Flag[] = ['design', 'value', 'shape', 'header', 'sheet', 'decimal', 'delimiter', 'encoding'];

/** Each command loads only when it runs, which keeps `--help` quick. */
const COMMANDS: [usage: string, help: string, flags: Flag[], load: () => Promise<{ default: Command }>][] = [
  [
    'serve',
    'serve the workbench to a browser on this machine',
    ['port', ...SAVED],
    () => import('./commands/serve.ts'),
  ],
  [
    'run <file>',
    'run an experiment and save it',
    [...OVERRIDES, ...WORKERS, ...SAVED],
    () => import('./commands/run.ts'),
  ],
  [
    'resume <id>',
    'go on with a stopped experiment, or extend a finished one',
    ['confidence', 'maxRuns', ...AGAIN, ...SAVED],
    () => import('./commands/resume.ts'),
  ],
  ['history', 'list what is saved, newest first', SAVED, () => import('./commands/history.ts')],
  ['show <id>', 'print a saved result', SAVED, () => import('./commands/show.ts')],
  [
    'verify <id>',
    'simulate the stored runs again and compare them',
    [...AGAIN, ...SAVED],
    () => import('./commands/verify.ts'),
  ],
  [
    'export <id>',
    'write a report (.html), every run or point (.csv) or a bundle (.json)',
    ['out', ...SAVED],
    () => import('./commands/export.ts'),
  ],
  ['import <file>', 'restore a bundle', ['trust', 'folder', ...SAVED], () => import('./commands/import.ts')],
  [
    'calibrate <file>',
    'repeat an experiment and count how often it picks the true best',
    ['repeats', 'pool', ...OVERRIDES, ...WORKERS, ...SAVED],
    () => import('./commands/calibrate.ts'),
  ],
  [
    'rank <data>',
    'rank recorded results from a CSV, TSV or xlsx file',
    [...RANKING, ...TABLE, ...SAVED],
    () => import('./commands/rank.ts'),
  ],
  [
    'sample <file>',
    'draw a cloud and save it; --out takes .csv, .npy or .json',
    ['out', 'seed', 'workers', ...SAVED],
    () => import('./commands/sample.ts'),
  ],
  [
    'track <file>',
    'run the tracking filter on given measurements',
    SAVED,
    () => import('./commands/track.ts'),
  ],
  ['examples', 'list the examples and where they are', ['json'], () => import('./commands/examples.ts')],
  [
    'worker',
    'serve simulation runs over standard input and output, for a launcher',
    [],
    () => import('./commands/worker.ts'),
  ],
];

export function createProgram(): Program {
  const program = new Program('sigmabench')
    .description('Find the design with the smallest error in few runs, and draw sample clouds.')
    .version(VERSION)
    .exitOverride();
  for (const [usage, help, flags, load] of COMMANDS) {
    const command = program.command(usage).description(help);
    for (const flag of flags) command.addOption(FLAGS[flag]);
    command.action(async () => {
      const { default: run } = await load();
      process.exitCode = (await run(command.args[0], command.optsWithGlobals<Options>())) ?? 0;
    });
  }
  // These two may also stand before the command. With no command, the window opens.
  program.addOption(FLAGS.db).addOption(FLAGS.json);
  program
    .allowExcessArguments()
    .helpCommand(true)
    .action(async () => {
      const [unknown] = program.args;
      if (unknown !== undefined) {
        const { suggest } = await import('../core/spec/parse.ts');
        program.error(
          `error: there is no command "${unknown}"; ${suggest(
            unknown,
            program.commands.map((known) => known.name()),
          )}`,
        );
      }
      const { default: open } = await import('./commands/open.ts');
      process.exitCode = (await open('', program.opts<Options>())) ?? 0;
    });
  return program;
}
