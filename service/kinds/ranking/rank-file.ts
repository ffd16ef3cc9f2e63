import { valueLabel } from '../../../core/describe/source.ts';
import { inputError, type Warning } from '../../../core/errors.ts';
import { rankRecorded } from '../../../core/selection/recorded.ts';
import type { Ranking } from '../../../core/selection/types.ts';
import { VALUE } from '../../../core/simulation/run.ts';
import { parse } from '../../../core/spec/parse.ts';
import { leastDesigns, selectionSchema, usesApcs, versionOf } from '../../../core/spec/selection.ts';
import { findTable } from '../../files/table/open.ts';
import { assumedMetric } from './assumed-metric.ts';
import { fingerprintOf } from './fingerprint.ts';
import { flagsOf } from './flags.ts';
import { workingOffers, type Trial } from './offers.ts';
import type { RankingOptions, ReadingOptions } from './options.ts';
import { planColumns } from './plan/shape.ts';
import { surveyOf, Unsettled, type Survey } from './plan/survey.ts';
import { reportTo, type RowCounter } from './progress.ts';
import { openRecorded, readRecorded, refuseTooManyRows, type FileInput } from './read/recorded.ts';
import { otherOutputs, type RankedFile } from './record.ts';

export type RankRequest = ReadingOptions &
  RankingOptions & {
    file: FileInput;
    next?: number;
    /** The command as the user typed it, which a refusal completes. */
    command?: string;
    counter?: RowCounter;
  };

export async function rankFile(request: RankRequest): Promise<RankedFile> {
  const {
    file,
    next,
    command,
    counter,
    selection: stated,
    metric,
    goal,
    procedure,
    confidence,
    tolerance,
    ...reading
  } = request;
  const flat = Object.entries({ metric, goal, procedure, confidence, tolerance }).filter(
    ([, value]) => value !== undefined,
  );
  const given: Record<string, unknown> = { ...stated, ...Object.fromEntries(flat) };
  // A slip in the question should not have to wait for a large file.
  const question = parse(selectionSchema, given);
  const options = { ...reading, value: reading.value ?? question.output };
  const opened = await openRecorded(file, options, reportTo(counter));
  const asked = {
    outputs: otherOutputs(question),
    metric: given.metric === undefined ? undefined : question.metric,
    leastDesigns: leastDesigns(question),
  };
  const trial: Trial = { open: () => findTable(...opened), options, asked };
  const table = trial.open();
  refuseTooManyRows(table);
  const survey = surveyOf(table, options, asked);
  const read = withAdvice(trial, command, () => readRecorded(survey, planColumns(survey)));
  const { designs, source, unit } = read;
  // Without a name the ranked output is "value", which a constraint may mean of another column.
  const output = question.output ?? (asked.outputs.includes(VALUE) ? source.columns.value : undefined);
  const selection = parse(selectionSchema, {
    ...given,
    metric: read.metric,
    ...(output && output !== VALUE && { output }),
  });
  const assumed = asked.metric ? [] : [assumedMetric(read, selection)];
  const settings = { selection, next, ...(source.paired && { paired: true }), ...(unit && { unit }) };
  const { fingerprint, ...ranking } = rankDesigns({ designs, ...settings }, valueLabel(source));
  if (given.procedure && versionOf(question.procedure).procedure !== ranking.procedure) {
    table.warn(
      'summary-procedure',
      `A summary was ranked with "${ranking.procedure}", because "${question.procedure}" needs the value of every run.`,
    );
  }
  if (options.paired && usesApcs(ranking.procedure))
    table.warn(
      'pairs-unused',
      `"${ranking.procedure}" takes all runs as independent. Use the procedure "robust" to compare the pairs.`,
    );
  const warnings = [
    ...table.warnings.map((warning) => withFlags(warning, survey)),
    ...ranking.warnings,
    ...assumed,
  ];
  return { designs, ...settings, result: { ...ranking, warnings, source, fingerprint } };
}

function withFlags({ code, message }: Warning, { offers, options }: Survey): Warning {
  const [offer] = offers.get(code) ?? [];
  const flags = offer && flagsOf({ ...offer.options, value: undefined }, options);
  return { code, message: offer ? `${message} To ${offer.about}, add ${flags}.` : message };
}

/** Ends a refusal with the commands that would work. */
function withAdvice<T>(trial: Trial, command: string | undefined, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Unsettled)) throw error;
    const advice = workingOffers(error.offers, trial).map(
      ({ about, options }) => `\n\nTo ${about}:\n  ${command ?? 'add'} ${flagsOf(options, trial.options)}`,
    );
    throw inputError(`${error.message}${advice.length ? '.' : ''}${advice.join('')}`);
  }
}

export function rankDesigns(
  { designs, selection, next, paired, unit }: Omit<RankedFile, 'result'>,
  label?: string,
): Ranking & { fingerprint: string } {
  const output = selection.output ?? VALUE;
  const outputs = { default: output, known: { [output]: { unit, label } }, isOpen: true };
  return {
    ...rankRecorded(designs, selection, { next, paired, outputs }),
    fingerprint: fingerprintOf(designs),
  };
}
