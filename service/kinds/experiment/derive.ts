import { toFailure, SigmabenchError } from '../../../core/errors.ts';
import { gapsIn, NOTHING } from '../../../core/simulation/blocks.ts';
import type { Store } from '../../store/store.ts';
import { differencesIn, subjectOf } from '../differences.ts';
import { fingerprintedOutputs } from './fingerprint.ts';
import { Log } from './log.ts';
import { relay, type Channel, type Supply } from './relay.ts';
import type { Analysis, Checkpoint, ExperimentResult } from './types.ts';

const CAPACITY = 16_384;

const MISSING = toFailure(new SigmabenchError('missing-run', 'A run is missing from the log.'));

/** Derives an analysis again from the log alone, and gives the paths at which what was saved differs. */
export async function rederive(store: Store, analysis: Analysis, signal: AbortSignal): Promise<string[]> {
  const { spec, result, details } = analysis;
  if (!result) return analysis.best === null && analysis.size === 0 ? [] : ['result'];
  const log = new Log(store, analysis);
  const start = {
    spec,
    stored: log.ends(),
    consumed: spec.designs.map(() => Infinity),
    unreviewed: details?.unreviewed,
    limit: { runs: result.totalRuns, isBudget: details?.timedOut ?? false },
  };
  const { checkpoint, halt } = await relay(start, (channel) => storedSupply(log, channel), signal);
  signal.throwIfAborted();
  if (halt?.reason === 'fatal') return ['totalRuns'];
  return differencesOf(analysis, result, checkpoint);
}

function storedSupply(log: Log, channel: Channel): Supply {
  return {
    capacity: CAPACITY,
    order(span) {
      const blocks = log.read(span);
      const missing = gapsIn(span, blocks).map((gap) => ({ ...gap, ...NOTHING, count: 0, fatal: MISSING }));
      channel.send(...blocks, ...missing);
    },
  };
}

function differencesOf(analysis: Analysis, saved: ExperimentResult, checkpoint: Checkpoint): string[] {
  const { spec, details, status, best, confidence, size } = analysis;
  const { result: again, trace, consumed } = checkpoint;
  const used = fingerprintedOutputs(spec);
  // What only describes is left out: advice, and the outputs that the question does not use.
  const { warnings, contention, verdict, designs, ...figures } = saved;
  const claims = {
    ...figures,
    designs: designs.map(({ outputs, ...design }) => ({
      ...design,
      ...(outputs && {
        outputs: Object.fromEntries(Object.entries(outputs).filter(([name]) => used.includes(name))),
      }),
    })),
  };
  const isEnded = status !== 'paused' && status !== 'failed';
  const listed = { best, size, ...(size > 0 && { confidence }), ...(isEnded && { status }) };
  return [
    ...new Set([
      ...differencesIn(claims, again),
      ...differencesIn(subjectOf(verdict), subjectOf(again.verdict), 'verdict'),
      ...differencesIn(listed, { ...again, size: again.totalRuns }),
      ...differencesIn({ consumed: details?.consumed, trace: details?.trace }, { consumed, trace }),
    ]),
  ];
}
