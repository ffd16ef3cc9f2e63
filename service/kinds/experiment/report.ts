import { convergenceChart } from '../../../core/charts/convergence.ts';
import { runsChart, trackLossChart } from '../../../core/charts/designs.ts';
import { spreadChart } from '../../../core/charts/spread.ts';
import { analysesNote, analysisColumns, hasOtherAnalyses } from '../../../core/describe/analyses.ts';
import { asAnswered, experimentQuestion, withParameters } from '../../../core/describe/answered.ts';
import { tableOf } from '../../../core/describe/facts.ts';
import { FAILED_TRY_COLUMNS, mergeTries } from '../../../core/describe/failed-tries.ts';
import { experimentMethod } from '../../../core/describe/method.ts';
import { hasTrackLoss } from '../../../core/describe/quantities.ts';
import { hasEstimates } from '../../../core/describe/roles.ts';
import { DESIGN_COLUMNS, selectionFacts, simulatorFacts } from '../../../core/describe/settings.ts';
import type { ExperimentSpec } from '../../../core/spec/experiment.ts';
import type { Store } from '../../store/store.ts';
import { inputsReport } from '../report/inputs.ts';
import type { Markup } from '../report/page.ts';
import { facts, figure, IN_THE_BUNDLE, paragraphs, question, section, table } from '../report/parts.ts';
import { standingsOf } from '../report/standings.ts';
import { Log } from './log.ts';
import { scoreSpreads } from './scores.ts';
import type { ExperimentRecord } from './types.ts';

const MOST_DESIGNS = 50;
const MOST_TRIES = 30;

export function reportBody(store: Store, record: ExperimentRecord): Markup {
  const { result } = record;
  const spec = asAnswered(record);
  const asked = experimentQuestion(spec);
  const standings = result && standingsOf(asked, withParameters(result, spec), spec);
  return [
    standings?.opening ?? [question(asked), paragraphs('No run has given a result.')],
    hasOtherAnalyses(result) &&
      section(
        'Analyses',
        paragraphs(analysesNote(result)),
        table(tableOf(analysisColumns(spec), result.analyses)),
      ),
    section('Charts', standings?.figures, effortCharts(store, record)),
    inputsReport(store, record),
    section('Failed tries', failedTries(store, record)),
    settings(spec, result?.designs),
    section('Method', paragraphs(...experimentMethod(spec))),
    standings?.ending,
  ];
}

/** With the designs in the order of `ranked`, so that those left out are the least interesting. */
export function settings(spec: ExperimentSpec, ranked: { name: string }[] = spec.designs): Markup {
  const byName = new Map(spec.designs.map((design) => [design.name, design]));
  const designs = ranked.map(({ name }) => byName.get(name)!);
  return [
    section('Settings', facts([...selectionFacts(spec), ...simulatorFacts(spec)])),
    section('Designs', table(tableOf(DESIGN_COLUMNS, designs, MOST_DESIGNS, IN_THE_BUNDLE))),
  ];
}

function effortCharts(store: Store, record: ExperimentRecord): Markup {
  const { spec, result, details } = record;
  if (!details || !result || !hasEstimates(result)) return null;
  const spreads = scoreSpreads(store, record);
  return [
    figure((look) =>
      convergenceChart({ ...spec, trace: details.trace, waited: result.rareEvents?.runsSpent }, look),
    ),
    figure((look) => runsChart(result, look)),
    spreads.length > 0 && figure((look) => spreadChart(spreads, result, look)),
    hasTrackLoss(result) && figure((look) => trackLossChart(result, look)),
  ];
}

function failedTries(store: Store, record: ExperimentRecord): Markup {
  const found = new Log(store, record).failedTries(MOST_TRIES + 1);
  const tries = found.slice(0, MOST_TRIES);
  const note = found.length > MOST_TRIES ? `The first ${MOST_TRIES} tries. ${IN_THE_BUNDLE}` : undefined;
  return tries.length > 0 && table({ ...tableOf(FAILED_TRY_COLUMNS, mergeTries(tries)), note });
}
