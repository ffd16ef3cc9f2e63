import type { ConstraintsSpec } from '../../spec/regions/constraints.ts';
import type { Cut } from '../polytope/types.ts';
import { zeros } from '../vectors.ts';
import { apply, constant, toTape, type Expression, type Inequality } from './expression.ts';
import { cutsOf } from './linear.ts';
import { parseComparisons } from './parse.ts';

/** A region's constraints and bounds, sorted by what can be done with them. */
export interface System {
  dimension: number;
  /** With `cuts` where linear cuts say the same. */
  inequalities: (Inequality & { cuts?: Cut[] })[];
  equations: (Cut & { expression: Expression })[];
}

export function systemOf({ constraints, dimension, bounds = [] }: ConstraintsSpec): System {
  const system: System = { dimension, inequalities: [], equations: [] };
  const clips = bounds.flatMap(([low, high], axis) => {
    const coordinate: Expression = { operation: 'variable', value: axis, operands: [] };
    return [
      [constant(low), coordinate],
      [coordinate, constant(high)],
    ].map((pair) => ({
      expression: apply('subtract', pair),
      relation: '<=',
    }));
  });
  for (const { expression, relation } of [
    ...constraints.flatMap((text) => parseComparisons(text, dimension)),
    ...clips,
  ]) {
    const cuts = cutsOf(toTape(expression), dimension);
    // The schema lets only linear equations pass, so they lack cuts only where a coefficient overflows.
    if (relation === '=')
      system.equations.push({ ...(cuts?.[0] ?? { row: zeros(dimension), bound: 1 }), expression });
    else system.inequalities.push({ expression, strict: relation === '<', cuts });
  }
  return system;
}

export function isPolytope({ inequalities }: System): boolean {
  return inequalities.every(({ cuts }) => cuts);
}

/** Without the inequalities that the equations settle: rounding alone would decide them. */
export function without(system: System, settled: number[]): System {
  return { ...system, inequalities: system.inequalities.filter((_, index) => !settled.includes(index)) };
}
