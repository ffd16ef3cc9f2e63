import { convergenceChart } from '../../../core/charts/convergence.ts';
import { estimatesChart, runsChart, trackLossChart } from '../../../core/charts/designs.ts';
import { hasTrackLoss, tableOf } from '../../../core/describe/facts.ts';
import { FAILED_TRY_COLUMNS, mergeTries } from '../../../core/describe/failed-tries.ts';
import { experimentMethod } from '../../../core/describe/method.ts';
import { DESIGN_COLUMNS, selectionFacts, simulatorFacts } from '../../../core/describe/settings.ts';
import { spreadChart } from '../../../core/charts/spread.ts';
import type { ExperimentSpec } from '../../../core/spec/experiment.ts';
import { scoreSpreads } from './scores.ts';
import type { ExperimentRecord } from './types.ts';
import type { Store } from '../../store/store.ts';
import type { Markup } from '../report/page.ts';
import { facts, figure, paragraphs, section, table } from '../report/parts.ts';
import { fullRanking, IN_THE_BUNDLE, standings } from '../ranking/report.ts';

const MOST_DESIGNS = 50;
const MOST_TRIES = 30;

export function reportBody(store: Store, record: ExperimentRecord): Markup {
  const { spec, result } = record;
  return [
    result ? standings(result, spec.selection.maxRuns) : paragraphs('No run has given a result.'),
    section('Charts', charts(store, record)),
    section('Failed tries', failedTries(store, record)),
    settings(spec, result?.designs),
    section('Method', paragraphs(...experimentMethod(spec))),
    result && fullRanking(result),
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

function charts(store: Store, record: ExperimentRecord): Markup {
  const { spec, result, details } = record;
  if (!details || !result || result.best === null) return null;
  const spreads = scoreSpreads(store, record);
  return [
    figure((look) => convergenceChart({ ...spec, trace: details.trace }, look)),
    figure((look) => estimatesChart(result, look)),
    figure((look) => runsChart(result, look)),
    spreads.length > 0 && figure((look) => spreadChart(spreads, result, look)),
    hasTrackLoss(result) && figure((look) => trackLossChart(result, look)),
  ];
}

function failedTries(store: Store, { id, spec }: ExperimentRecord): Markup {
  const found = store.runs.failedTries(id, MOST_TRIES + 1);
  const tries = found
    .slice(0, MOST_TRIES)
    .map((failed) => ({ ...failed, design: spec.designs[failed.design].name }));
  const note = found.length > MOST_TRIES ? `The first ${MOST_TRIES} tries. ${IN_THE_BUNDLE}` : undefined;
  return tries.length > 0 && table({ ...tableOf(FAILED_TRY_COLUMNS, mergeTries(tries)), note });
}
