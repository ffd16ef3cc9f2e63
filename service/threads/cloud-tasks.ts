import { BAD_INPUT, inputError, toFailure } from '../../core/errors.ts';
import { openCloud, type BlockDrawer } from '../../core/sampling/blocks.ts';
import type { CloudMoments } from '../../core/sampling/moments.ts';
import { planCloud, revisePlan } from '../../core/sampling/plan.ts';
import { concludeCloud } from '../../core/sampling/result.ts';
import type { CloudPlan, CloudResult, Tally } from '../../core/sampling/types.ts';
import type { CloudSpec } from '../../core/spec/cloud.ts';
import { FORMATS, type FormatName } from '../clouds/formats.ts';
import { readPlan, type SharedPlan } from '../clouds/shared-plan.ts';

export interface BlockTask {
  plan: SharedPlan;
  block: number;
  /** The block's part of the user's own points. */
  given?: Float64Array;
}

export interface DrawnBlock {
  tally: Tally;
  points?: Float64Array;
  /** The block's part of the file. */
  bytes?: Uint8Array;
}

let opened: { key: string; dimension: number; drawer: BlockDrawer } | undefined;

function open(shared: SharedPlan): NonNullable<typeof opened> {
  if (opened?.key !== shared.key) {
    const plan = readPlan(shared);
    opened = { key: shared.key, dimension: plan.columns.length, drawer: openCloud(plan) };
  }
  return opened;
}

export async function prepare(task: {
  spec: CloudSpec;
  sourcePath?: string;
}): Promise<{ plan: CloudPlan; source?: Float64Array }> {
  if (task.sourcePath === undefined) return { plan: planCloud(task.spec) };
  // The table readers are slow to load, and most clouds need none.
  const { readPoints } = await import('../files/points.ts');
  const { points, dimension, warnings } = await readPoints(task.sourcePath).catch((error: unknown) => {
    const { code, message } = toFailure(error);
    throw code === BAD_INPUT ? inputError(message, 'region.source') : error;
  });
  const plan = planCloud(task.spec, { count: points.length / dimension, dimension });
  return { plan: { ...plan, warnings: [...warnings, ...plan.warnings] }, source: points };
}

export function measure({ plan, block, given }: BlockTask): CloudMoments {
  return open(plan).drawer.measure(block, given);
}

export function revise({ plan, moments }: { plan: SharedPlan; moments: CloudMoments }): CloudPlan {
  return revisePlan(readPlan(plan), moments);
}

export function draw(task: BlockTask & { format?: FormatName; withPoints: boolean }): DrawnBlock {
  const { drawer, dimension } = open(task.plan);
  const { points, tally } = drawer.draw(task.block, task.given);
  return {
    tally,
    points: task.withPoints ? points : undefined,
    bytes: task.format && FORMATS[task.format].block(points, dimension, task.block === 0),
  };
}

export function points({ plan, block, given }: BlockTask): Float64Array {
  return open(plan).drawer.points(block, given);
}

export function encode(task: {
  points: Float64Array;
  dimension: number;
  block: number;
  format: FormatName;
}): Uint8Array {
  return FORMATS[task.format].block(task.points, task.dimension, task.block === 0);
}

export function conclude({ plan, tally }: { plan: SharedPlan; tally: Tally }): CloudResult {
  return concludeCloud(readPlan(plan), tally);
}
