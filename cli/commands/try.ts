import {
  describeGiven,
  describeRepeatable,
  describeSeconds,
  poolingNote,
} from '../../core/describe/program-trial.ts';
import { inputError } from '../../core/errors.ts';
import { isObject } from '../../core/spec/experiment-fields.ts';
import type { Trial } from '../../service/engine/programs/trial.ts';
import { readExperiment } from '../arguments.ts';
import type { Command } from '../options.ts';
import { formatTable, formatWarnings, paragraphs } from '../print/table.ts';
import { printable } from '../print/text.ts';
import { print, withSession } from '../session.ts';

const MOST_LINES = 20;
const LONGEST_LINE = 200;

function block(title: string, lines: string[]): string | false {
  const shown = lines
    .slice(-MOST_LINES)
    .map((line) => `  ${printable(line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}…` : line)}`);
  return lines.length > 0 && [title, ...(lines.length > MOST_LINES ? ['  …'] : []), ...shown].join('\n');
}

function formatTrial(trial: Trial): string {
  const { design, seed, command, sent, printed, outputs, seconds, repeatable, errorOutput, failure } = trial;
  const rows = Object.entries(outputs).map(([name, given]) => [name, describeGiven(given)]);
  return paragraphs(
    printable(`The first run of "${design}", with the seed ${seed}.`),
    block('Started', [JSON.stringify(command)]),
    block('Sent', sent === null ? [] : [sent]),
    block('Came back', printed.length > 0 ? printed : ['(nothing)']),
    // With a failure it follows the cause, on standard error.
    !failure && block('Error output', errorOutput ? errorOutput.split('\n') : []),
    rows.length > 0 && formatTable(['output', 'read as'], rows),
    poolingNote(outputs),
    `Time: ${describeSeconds(seconds)}.${repeatable === null ? '' : `\nRepeatable? ${describeRepeatable(repeatable)}`}`,
    formatWarnings(trial.warnings),
  );
}

const ASSUMED = {
  code: 'metric-assumed',
  message:
    'The experiment states no metric, so the lowest RMS about zero would win. For a profit or a cost, set "metric": "mean" and "goal": "max" or "min" in "selection".',
};

const tryRun: Command = (file, options) =>
  withSession(options, async ({ call }) => {
    const [design, another] = options.design ?? [];
    if (another !== undefined) throw inputError('is given twice; try one design at a time', '--design');
    const { experiment, folder } = await readExperiment(file, options);
    const trial = await call('program.try', { experiment, folder, design });
    const { metric, output } =
      isObject(experiment) && isObject(experiment.selection) ? experiment.selection : {};
    if (!trial.failure && metric === undefined && output === undefined) trial.warnings.push(ASSUMED);
    print(options, trial, formatTrial);
    if (!trial.failure) return 0;
    const errors = block('Its error output ends:', trial.errorOutput ? trial.errorOutput.split('\n') : []);
    console.error(`\n${paragraphs(printable(trial.failure.message), errors)}`);
    return 1;
  });

export default tryRun;
