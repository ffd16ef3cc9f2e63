import { listItems } from '../../../core/selection/wording.ts';
import type { Watch } from '../../engine/jobs.ts';
import type { Placement } from '../../engine/pool/lanes.ts';
import type { Store } from '../../store/store.ts';
import type { Permission } from '../kind.ts';
import { allAnalyses, analysisAt } from './analyses.ts';
import { rederive } from './derive.ts';
import { fingerprintedOutputs } from './fingerprint.ts';
import { Log } from './log.ts';
import { permitSimulation } from './permission.ts';
import { resimulate, type RunsVerification, type Stretch } from './resimulate.ts';
import type { Analysis } from './types.ts';

export interface ExperimentVerification extends RunsVerification {
  /** The simulator gave the stored runs again. */
  runsMatch: boolean;
  /** Whether the stored runs gave each saved result again, and the fields where not. */
  analyses: { analysis: number; matches: boolean; differing: string[] }[];
}

const MOST_FIELDS = 20;

/** Checks the runs against the simulator, and the results against the runs: of one analysis, or of all. */
export async function verifyExperiment(
  store: Store,
  saved: Analysis,
  options: Permission & Placement & { analysis?: number },
  watch: Watch,
): Promise<ExperimentVerification> {
  const all = allAnalyses(store, saved);
  const chosen = options.analysis === undefined ? all : [analysisAt(store, saved, options.analysis)];
  const record = permitSimulation(
    store,
    saved,
    options,
    all.map(({ spec }) => spec),
  );
  const runs = await resimulate(
    record,
    stretchesOf(store, chosen, options.analysis === undefined),
    options,
    watch,
  );
  const analyses: ExperimentVerification['analyses'] = [];
  for (const [index, each] of chosen.entries()) {
    const analysis = options.analysis ?? index + 1;
    watch.progress({ share: index / chosen.length, text: `Deriving analysis ${analysis} again` });
    const differing = (await rederive(store, each, watch.signal)).slice(0, MOST_FIELDS);
    analyses.push({ analysis, matches: differing.length === 0, differing });
  }
  return {
    ...runs,
    matches: runs.matches && analyses.every(({ matches }) => matches),
    message: `${runs.message} ${describe(analyses, all.length)}`,
    runsMatch: runs.matches,
    analyses,
  };
}

/** Each design once, under the latest analysis that has it, for every output that any of them used. */
function stretchesOf(store: Store, analyses: Analysis[], isWholeLog: boolean): Stretch[] {
  const entries = new Map<number, Stretch['designs'][number]>();
  return analyses.toReversed().map((analysis) => {
    const { spec, details } = analysis;
    const log = new Log(store, analysis, { growing: isWholeLog });
    const outputs = fingerprintedOutputs(spec);
    const ends = log.ends();
    const designs: Stretch['designs'] = [];
    log.logged.forEach((number, design) => {
      const counted = details?.consumed[design] ?? 0;
      let entry = entries.get(number);
      if (!entry) {
        entry = { design, counted, end: isWholeLog ? ends[design] : counted, outputs };
        entries.set(number, entry);
        designs.push(entry);
      }
      entry.counted = Math.max(entry.counted, counted);
      entry.outputs = [...new Set([...entry.outputs, ...outputs])];
    });
    return { spec, log, designs };
  });
}

function describe(analyses: ExperimentVerification['analyses'], count: number): string {
  const subject = (analysis: number): string =>
    count === 1 ? 'The saved result' : `The saved result of analysis ${analysis}`;
  const faults = analyses
    .filter(({ matches }) => !matches)
    .map(
      ({ analysis, differing }) =>
        `${subject(analysis)} does not follow from the stored runs: it differs in ${listItems(differing)}.`,
    );
  if (faults.length > 0) return faults.join(' ');
  return analyses.length === 1
    ? `${subject(analyses[0].analysis)} follows from the stored runs.`
    : `The saved results of all ${analyses.length} analyses follow from the stored runs.`;
}
