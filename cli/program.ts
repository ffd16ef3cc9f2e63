import { Command as Program, Option } from 'commander';
import { VERSION } from '../service/files/installation.ts';
import { numeric, repeated } from './flags/parsers.ts';
import { BUDGET_FLAGS, QUESTION_FLAGS } from './flags/question.ts';
import { TABLE_FLAGS } from './flags/table.ts';
import type { Command, Options } from './options.ts';

const FLAGS = {
  json: new Option('--json', 'print one JSON value'),
  db: new Option('--db <path>', 'the database (default: SIGMABENCH_DB, or your data folder)'),
  seed: new Option('--seed <text>', "override the file's seed"),
  workers: numeric('--workers <n>', 'how many simulate or draw at once (default: one a core)'),
  launcher: new Option(
    '--launcher <command>',
    'start each worker through this, such as "srun -N1 -n1 --exact --unbuffered"',
  ),
  trust: new Option('--trust', 'allow an imported experiment to run its command'),
  out: new Option('--out <file>', 'the file to write; its ending chooses the format'),
  next: numeric('--next <n>', 'say where the next n runs should go'),
  repeats: numeric('--repeats <n>', 'how often to repeat the experiment (default: 1000)'),
  pool: numeric('--pool <n>', 'runs of each design to simulate once and resample from'),
  folder: new Option('--folder <path>', "where the experiment's command runs, if that has moved"),
  port: numeric('--port <n>', 'the port on loopback (default: any free one)'),
  language: new Option('--language <name>', 'python, node, octave or r').default('python'),
  design: repeated('--design <name>', 'the design to try (default: the first)'),
  analysis: numeric('--analysis <n>', 'an earlier analysis of the experiment'),
  drop: repeated('--drop <name>', 'leave this design out; may be repeated'),
  file: new Option('--file <file>', 'take the designs and the question from this edited experiment file'),
};

const SAVED = [FLAGS.json, FLAGS.db];
const WORKERS = [FLAGS.workers, FLAGS.launcher];
const AGAIN = [...WORKERS, FLAGS.trust, FLAGS.folder];
const QUESTION = Object.values(QUESTION_FLAGS);
const SELECTION = [...QUESTION, ...Object.values(BUDGET_FLAGS)];

/** Each command loads only when it runs, which keeps `--help` quick. */
const COMMANDS: [usage: string, help: string, flags: Option[], load: () => Promise<{ default: Command }>][] =
  [
    [
      'serve',
      'serve the workbench to a browser on this machine',
      [FLAGS.port, ...SAVED],
      () => import('./commands/serve.ts'),
    ],
    [
      'init <folder>',
      'write an experiment and a short program that run as they are',
      [FLAGS.language, ...SAVED],
      () => import('./commands/init.ts'),
    ],
    [
      'try <file>',
      'do one run of your program, twice, and show what was read; saves nothing',
      [FLAGS.design, ...QUESTION, FLAGS.seed, ...SAVED],
      () => import('./commands/try.ts'),
    ],
    [
      'run <file>',
      'run an experiment and save it',
      [...SELECTION, FLAGS.seed, ...WORKERS, ...SAVED],
      () => import('./commands/run.ts'),
    ],
    [
      'resume <id>',
      'go on with a stopped experiment, or ask a new question of its runs',
      [...SELECTION, FLAGS.drop, FLAGS.file, ...AGAIN, ...SAVED],
      () => import('./commands/resume.ts'),
    ],
    ['history', 'list what is saved, newest first', SAVED, () => import('./commands/history.ts')],
    ['show <id>', 'print a saved result', [FLAGS.analysis, ...SAVED], () => import('./commands/show.ts')],
    [
      'verify <id>',
      'simulate the stored runs and derive the results again, and compare them',
      [FLAGS.analysis, ...AGAIN, ...SAVED],
      () => import('./commands/verify.ts'),
    ],
    [
      'export <id>',
      'write a report (.html), every run or point (.csv) or a bundle (.json)',
      [FLAGS.out, FLAGS.analysis, ...SAVED],
      () => import('./commands/export.ts'),
    ],
    [
      'import <file>',
      'restore a bundle',
      [FLAGS.trust, FLAGS.folder, ...SAVED],
      () => import('./commands/import.ts'),
    ],
    [
      'calibrate <file>',
      'repeat an experiment and count how often it picks the true best',
      [FLAGS.repeats, FLAGS.pool, ...SELECTION, FLAGS.seed, ...WORKERS, ...SAVED],
      () => import('./commands/calibrate.ts'),
    ],
    [
      'rank <data>',
      'rank recorded results from a CSV, TSV, xlsx or JSON file',
      [...QUESTION, FLAGS.next, ...Object.values(TABLE_FLAGS), ...SAVED],
      () => import('./commands/rank.ts'),
    ],
    [
      'sample <file>',
      'draw a cloud and save it; --out takes .csv, .npy or .json',
      [FLAGS.out, FLAGS.seed, FLAGS.workers, ...SAVED],
      () => import('./commands/sample.ts'),
    ],
    [
      'track <file>',
      'run the tracking filter on given measurements',
      SAVED,
      () => import('./commands/track.ts'),
    ],
    [
      'examples',
      'list the examples and where they are',
      [FLAGS.json],
      () => import('./commands/examples.ts'),
    ],
    [
      'worker',
      'serve simulation runs over standard input and output, for a launcher',
      [],
      () => import('./commands/worker.ts'),
    ],
  ];

export function createProgram(): Program {
  const program = new Program('sigmabench')
    .description('Find the best design of a noisy simulation in few runs, and draw sample clouds.')
    .version(VERSION)
    .exitOverride();
  for (const [usage, help, flags, load] of COMMANDS) {
    const command = program.command(usage).description(help);
    for (const flag of flags) command.addOption(flag);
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
