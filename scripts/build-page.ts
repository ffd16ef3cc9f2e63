// Builds the page alone into a folder, for `SIGMABENCH_PAGE`: node scripts/build-page.ts FOLDER [--watch]
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { build, mergeConfig } from 'vite';
import { PAGE_FOLDER, ROOT } from '../service/files/installation.ts';
import { pageConfig } from './page-config.ts';

const { values, positionals } = parseArgs({
  options: { watch: { type: 'boolean' } },
  allowPositionals: true,
});

await build(
  mergeConfig(pageConfig(ROOT, resolve(positionals[0] ?? PAGE_FOLDER)), {
    configFile: false,
    logLevel: 'warn',
    // The folder is the caller's, and may hold other things.
    build: { emptyOutDir: false, minify: false, watch: values.watch ? {} : null },
  }),
);
