/** Experiments whose results `test/fixtures/released-rankings.json` holds, as the first release gave them. */
export const CASES = ['robust', 'ocba', 'ucba', 'kn'].flatMap((procedure) =>
  (procedure === 'kn' ? ['mean'] : ['rms', 'sd', 'mean']).flatMap((metric) =>
    [
      { goal: 'min', maxRuns: 3000, paired: true },
      { goal: 'max', maxRuns: 150, paired: false },
    ].map(({ paired, ...more }) => ({
      paired,
      selection: { procedure, metric, tolerance: metric === 'mean' ? 0.1 : 0.03, ...more },
    })),
  ),
);

/** Four designs with shared luck, outliers, failed runs and the tracker's fields, through either release's library. */
export function rankingsOf(library, { paired, selection }) {
  const { createSelection, parseExperiment, rankRecorded, streamFor, summariseValues } = library;
  const names = ['a', 'b', 'c', 'd'];
  const designs = names.map((name) => ({ name, sigma: 1 }));
  const settings = parseExperiment({ simulator: { kind: 'synthetic' }, designs, selection }).selection;
  const valuesOf = (design, run) => {
    const [shared, own] = [streamFor('shared', run), streamFor('own', design, run)];
    const size = (1 + 0.1 * design) * (own.uniform() < 0.03 ? 4 : 1);
    const values = [0, 1].map(() => 0.15 * design + size * (shared.normal() + 0.7 * own.normal()));
    return own.uniform() < 0.02 ? [NaN] : values;
  };
  const experiment = createSelection({ designs: names, settings, paired, ...(paired && { valueBound: 30 }) });
  const counts = names.map(() => 0);
  for (let batch = experiment.ask(); batch.length > 0; batch = experiment.ask()) {
    for (const { design, runs } of batch) {
      for (let run = 0; run < runs; run++) {
        const told = summariseValues(valuesOf(design, counts[design]++));
        const tracked = { trackLoss: 0.25 * (run % 2), trackedCount: 2, trackedSquares: told.mean ** 2 };
        experiment.tell(design, paired && told.count > 0 ? { ...told, ...tracked } : told);
      }
    }
  }
  if (selection.procedure === 'kn') return [experiment.ranking()];
  const recorded = names.map((name, design) => ({
    name,
    values: Array.from({ length: paired ? 300 : 20 }, (_, run) => valuesOf(design, run)[0]),
  }));
  return [experiment.ranking(), rankRecorded(recorded, selection, { next: 100 })];
}
