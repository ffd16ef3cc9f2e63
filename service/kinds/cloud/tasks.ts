import { BAD_INPUT, inputError, toFailure } from '../../../core/errors.ts';
import { openCloud, type BlockDrawer } from '../../../core/sampling/blocks.ts';
import type { CloudMoments } from '../../../core/sampling/moments.ts';
import { blockRange, planCloud, revisePlan } from '../../../core/sampling/plan.ts';
import { concludeCloud } from '../../../core/sampling/result.ts';
import type { CloudPlan, CloudResult, Tally } from '../../../core/sampling/types.ts';
import type { CloudSpec } from '../../../core/spec/cloud.ts';
import { FORMATS, type FormatName } from './formats.ts';
import { readPlan, type SharedPlan } from './shared-plan.ts';

export interface BlockTask {
  plan: SharedPlan;
  block: number;
  /** The block's part of the user's own points. */
  given?: Float64Array;
}

/** Shared memory that takes a block's part of the file. */
export interface Tray {
  format: FormatName;
  bytes: Uint8Array;
}

export interface DrawnBlock {
  tally: Tally;
  points?: Float64Array;
  /** Bytes put in the tray. */
  length: number;
}

/** `room` takes one block after another, since freed arrays would pile up faster than they are collected. */
let opened: { key: string; plan: CloudPlan; drawer: BlockDrawer; room: Float64Array } | undefined;

function open(shared: SharedPlan): NonNullable<typeof opened> {
  if (opened?.key !== shared.key) {
    const plan = readPlan(shared);
    const room = new Float64Array(blockRange(plan, 0).size * plan.columns.length);
    opened = { key: shared.key, plan, drawer: openCloud(plan), room };
  }
  return opened;
}

export async function prepare(task: {
  spec: CloudSpec;
  sourcePath?: string;
}): Promise<{ plan: CloudPlan; source?: Float64Array }> {
  if (task.sourcePath === undefined) return { plan: planCloud(task.spec) };
  // The table readers are slow to load, and most clouds need none.
  const { readPoints } = await import('../../files/points.ts');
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

/** The tally's scatter matrix, which in many dimensions is as large as the block, returns in the shared `scatter`. */
export function draw(
  task: BlockTask & { tray?: Tray; withPoints: boolean; scatter: Float64Array },
): DrawnBlock {
  const { block, tray } = task;
  const { plan, drawer, room } = open(task.plan);
  const dimension = plan.columns.length;
  const into = task.withPoints ? undefined : room.subarray(0, blockRange(plan, block).size * dimension);
  const { points, tally } = drawer.draw(block, task.given, into);
  const length = tray ? encode({ points, dimension, block, tray }) : 0;
  task.scatter.set(tally.moments.scatter);
  tally.moments.scatter = task.scatter;
  return { tally, length, points: task.withPoints ? points : undefined };
}

export function points({ plan, block, given }: BlockTask): Float64Array {
  return open(plan).drawer.points(block, given);
}

export function encode(task: { points: Float64Array; dimension: number; block: number; tray: Tray }): number {
  return FORMATS[task.tray.format].block(task.points, task.dimension, task.block === 0, task.tray.bytes);
}

export function conclude({ plan, tally }: { plan: SharedPlan; tally: Tally }): CloudResult {
  return concludeCloud(readPlan(plan), tally);
}
