/** Answers made up by rule, so that what a view must show of them is known. */

const around = (value, half) => [value - half, value + half];

/**
 * A design for each set of parameters, ranked by the lowest mean `cost`. `outputsOf` gives its outputs' means, and
 * `bound` the least `service`. Designs within 2 of the pick are in contention.
 */
export function answerOf(parameterSets, outputsOf, { bound, ...rest } = {}) {
  const all = parameterSets.map((parameters) => {
    const means = outputsOf(parameters);
    const outputs = Object.fromEntries(
      Object.entries(means).map(([name, mean]) => [
        name,
        name === 'cost'
          ? { mean, interval: around(mean, 1), unit: 'EUR' }
          : { mean, interval: around(mean, 0.005) },
      ]),
    );
    const feasible = means.service >= bound;
    return {
      name: Object.values(parameters).join('/'),
      ...{ runs: 50, failedRuns: 0, mean: means.cost, variance: 1, parameters, outputs },
      ...{ estimate: means.cost, interval: outputs.cost.interval },
      ...(bound !== undefined && {
        feasible,
        constraints: [{ estimate: means.service, interval: outputs.service.interval, met: feasible }],
      }),
    };
  });
  all.sort((a, b) => (a.feasible === false) - (b.feasible === false) || a.estimate - b.estimate);
  const pick = all[0].feasible === false ? null : all[0];
  const designs = all.map((design) => {
    if (!pick) return design;
    const gap = design.estimate - pick.estimate;
    const difference = { estimate: gap, interval: around(gap, design === pick ? 0 : 0.25) };
    return { ...design, difference, contending: design.feasible !== false && gap <= 2 };
  });
  return {
    ...{ procedure: 'robust', procedureVersion: 2, output: 'cost', unit: 'EUR', metric: 'mean', goal: 'min' },
    ...{ tolerance: 3, confidence: 0.92, targetConfidence: 0.9, apcs: 0.99, intervalLevel: 0.95 },
    status: pick ? 'confident' : 'infeasible',
    verdict: 'The verdict.',
    best: pick?.name ?? null,
    totalRuns: 50 * designs.length,
    designs,
    warnings: [],
    ...(bound !== undefined && {
      constraints: [{ output: 'service', metric: 'mean', atLeast: bound, tolerance: 0.01 }],
    }),
    ...rest,
  };
}

export function gridOf(axes) {
  return Object.entries(axes).reduce(
    (sets, [name, values]) => sets.flatMap((set) => values.map((value) => ({ ...set, [name]: value }))),
    [{}],
  );
}

/** The cost is least at a = 2, b = 20, and the service rises with a. */
export const bowl = ({ a = 2, b = 20, c = 0 }) => ({
  cost: 100 + 2 * (a - 2) ** 2 + Math.abs(b - 20) + c,
  service: 0.5 + a / 8,
});

export const SQUARE = gridOf({ a: [1, 2, 3], b: [10, 20, 30] });
