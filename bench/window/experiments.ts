const spending = (maxRuns: number): object => ({ confidence: null, maxRuns });

/** Runs so short that storing them is most of the work. */
export const shortRuns = (maxRuns: number): object => ({
  seed: 'bench',
  simulator: { kind: 'tracker', targets: 1, scans: 5, warmupScans: 0 },
  designs: { allOrders: [0.01, 0.1, 1] },
  selection: spending(maxRuns),
});

/** All 720 orders of six sensors, which fill every chart and the table. */
export const manyDesigns = (maxRuns: number): object => ({
  seed: 'bench',
  simulator: { kind: 'tracker', targets: 1, scans: 20 },
  designs: { allOrders: [0.01, 0.02, 0.05, 0.1, 0.3, 1] },
  selection: spending(maxRuns),
});

export const sensorOrder = (maxRuns: number): object => ({
  seed: 'bench',
  simulator: { kind: 'tracker', targets: 5 },
  designs: { allOrders: [0.1, 0.1, 0.1, 0.01] },
  selection: spending(maxRuns),
});
