import runTime, { forbid } from './.dependency-cruiser.js';

/** Within `service`, imports run down this list and never up. */
const LAYERS = ['api', 'kinds', 'engine', 'store', 'files'];

// These rules hold for the imports of types too.
export default {
  forbidden: [
    ...LAYERS.slice(1).map((layer, index) =>
      forbid(
        `${layer}-imports-only-downwards`,
        { path: `^service/${layer}/` },
        { path: `^service/(${LAYERS.slice(0, index + 1).join('|')})/` },
      ),
    ),
    forbid('words-know-no-charts', { path: '^core/describe/' }, { path: '^core/charts/' }),
    forbid(
      'only-the-table-knows-frozen-procedures',
      { pathNot: '^core/selection/procedures/(legacy/|table\\.ts$)' },
      { path: '^core/selection/procedures/legacy/' },
    ),
    forbid('no-cycles', {}, { circular: true }),
  ],
  options: { ...runTime.options, tsPreCompilationDeps: true },
};
