import { inputError } from '../errors.ts';
import { formatNumber, plural } from '../format.ts';
import { poisson } from '../random/poisson.ts';
import { streamFor } from '../random/stream.ts';
import { sizeProblem, type CloudSpec } from '../spec/cloud.ts';
import { LIMITS } from '../spec/limits.ts';
import type { CloudMoments } from './moments.ts';
import { regionOf } from './regions.ts';
import type { CloudPlan, SourceShape, Survey } from './types.ts';

const BLOCK_NUMBERS = 2 ** 18;
/** A block's tally holds a covariance, which should not outweigh its points. */
const LEAST_BLOCK_SIZE = 1024;
/** Numbers that rejection may try for one block, so that progress shows and threads share the work. */
const BLOCK_EFFORT = 2 ** 24;

export function largestBlockSize(dimension: number): number {
  return Math.ceil(Math.max(LEAST_BLOCK_SIZE, BLOCK_NUMBERS / dimension));
}

/** The first step: all that is decided once. `source` describes the user's own points, if there are any. */
export function planCloud(spec: CloudSpec, source?: SourceShape): CloudPlan {
  const survey = regionOf(spec).survey(spec, source);
  const dimension = survey.columns.length;
  const expectedCount = expectedCountOf(spec, survey);
  const count =
    survey.count ?? source?.count ?? spec.count ?? poisson(streamFor(spec.seed, 'count'), expectedCount ?? 0);
  const tooLarge = sizeProblem(count, dimension);
  if (tooLarge) throw inputError(tooLarge, source ? 'region.source' : 'density');
  refuseHopelessRejection(count, survey);
  const affordable = (BLOCK_EFFORT / dimension) * Math.exp(survey.rejection?.logRate ?? 0);
  const blockSize = Math.ceil(
    Math.max(1, Math.min(affordable, survey.mostBlockSize ?? Infinity, largestBlockSize(dimension))),
  );
  const blocks = Math.max(1, Math.ceil(count / blockSize));
  return {
    ...survey,
    spec,
    count,
    ...(expectedCount !== undefined && { expectedCount }),
    blockSize,
    blocks,
    fromSource: source !== undefined,
  };
}

/** While `plan.needsMoments`: merge the `measure` of every block in order, and go on with the plan that this returns. */
export function revisePlan(plan: CloudPlan, moments: CloudMoments): CloudPlan {
  return { ...plan, needsMoments: false, ...regionOf(plan.spec).revise?.(plan, moments), count: plan.count };
}

/** The index of a block's first point, and how many it has. */
export function blockRange({ count, blockSize }: CloudPlan, block: number): { first: number; size: number } {
  const first = block * blockSize;
  return { first, size: Math.min(blockSize, count - first) };
}

function expectedCountOf(
  { density }: CloudSpec,
  { description, columns, count }: Survey,
): number | undefined {
  if (density === undefined) return undefined;
  if (description.logVolume === undefined) {
    if (count !== undefined) return undefined;
    throw inputError('needs a region of known volume; give "count" instead', 'density');
  }
  const expected = Math.exp(Math.log(density) + description.logVolume);
  const tooLarge = sizeProblem(expected, columns.length);
  if (tooLarge) throw inputError(tooLarge, 'density');
  return expected;
}

function refuseHopelessRejection(count: number, { rejection }: Survey): void {
  if (!rejection) return;
  const logTries = Math.log(count) - rejection.logRate;
  const { mostTries = LIMITS.rejectionTries } = rejection;
  if (logTries <= Math.log(mostTries)) return;
  throw inputError(
    `rejection has an acceptance rate of ${formatFromLog(rejection.logRate)} here, so ${plural(count, 'point')} would take about ${formatFromLog(logTries)} tries, past the limit of ${formatNumber(mostTries / 1e9, 2)} billion; ${rejection.advice}`,
    'region.method',
  );
}

/** Also for numbers beyond the range of a double. */
function formatFromLog(log: number): string {
  if (Math.abs(log) < 700 || !Number.isFinite(log)) return formatNumber(Math.exp(log), 3);
  const exponent = Math.floor(log / Math.LN10);
  return `${formatNumber(10 ** (log / Math.LN10 - exponent), 3)}e${exponent > 0 ? '+' : ''}${exponent}`;
}
