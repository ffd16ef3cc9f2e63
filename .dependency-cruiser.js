export const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

export default {
  forbidden: [
    forbid('core-stands-alone', { path: '^core/' }, { pathNot: '^(core|node_modules)/' }),
    forbid(
      'core-has-no-host',
      { path: '^core/' },
      { path: '^node_modules/(better-sqlite3|electron|piscina|vue)/' },
    ),
    forbid('service-knows-no-host', { path: '^service/' }, { path: '^(cli|electron|renderer)/' }),
    forbid('cli-knows-no-window', { path: '^cli/' }, { path: '^(electron|renderer)/' }),
    forbid(
      'electron-knows-only-the-contract',
      { path: '^electron/' },
      { path: '^(cli|renderer)/', pathNot: '^renderer/host/(bridge|shortcuts|types)\\.ts$' },
    ),
    forbid('only-the-shell-has-electron', { pathNot: '^electron/' }, { path: '^node_modules/electron/' }),
    forbid(
      'only-the-service-has-sqlite',
      { pathNot: '^service/' },
      { path: '^node_modules/better-sqlite3/' },
    ),
    forbid('page-knows-no-host', { path: '^renderer/' }, { path: '^(cli|electron)/' }),
    forbid(
      'page-takes-only-types-from-the-service',
      // It cannot tell a type from a value in .vue files, so ESLint holds the rule there.
      { path: '^renderer/.*\\.ts$' },
      { path: '^service/' },
    ),
    forbid('page-has-no-node', { path: '^renderer/' }, { dependencyTypes: ['core'] }),
    forbid(
      'workers-never-load-sqlite',
      { path: '^(service/kinds/worker|cli/commands/worker)\\.ts$' },
      { path: '^node_modules/better-sqlite3/', reachable: true },
    ),
    forbid('product-needs-no-tooling', {}, { path: '^(bench|scripts|test)/' }),
    forbid('no-missing-module', {}, { couldNotResolve: true }),
    forbid('no-undeclared-package', {}, { dependencyTypes: ['npm-no-pkg', 'npm-unknown'] }),
    forbid(
      'library-packages-are-installed-with-it',
      { path: '^core/', pathNot: '^core/charts/' },
      { dependencyTypes: ['npm-dev'] },
    ),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    // Imports as they are at run time: types are erased, so they cannot load SQLite.
    tsPreCompilationDeps: false,
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'node', 'default'] },
  },
};
