import { defineConfig } from 'electron-vite';
import type { Plugin } from 'vite';
import { notices } from './scripts/notices.ts';
import { pageConfig } from './scripts/page-config.ts';
import { ENTRIES } from './service/files/installation.ts';

/** electron-vite declares `require` in any chunk that mentions it, even one that has its own. Rolldown needs no such help. */
const withoutRequireShim: Plugin = {
  name: 'without-require-shim',
  configResolved({ plugins }) {
    for (const plugin of plugins) if (plugin.name === 'vite:esm-shim') delete plugin.renderChunk;
  },
};

export default defineConfig({
  // One build for the window's main process, the command line, the worker threads and the reaper, which share chunks.
  main: {
    plugins: [notices(), withoutRequireShim],
    build: {
      outDir: 'dist/main',
      target: 'node22',
      // Bundled code starts far sooner. Those left out find files of their own: a binary and a thread's script.
      externalizeDeps: false,
      rolldownOptions: {
        input: ENTRIES,
        external: ['better-sqlite3', 'piscina'],
        output: { chunkFileNames: 'chunks/[name]-[hash].js' },
      },
    },
  },
  // A sandboxed preload must be one CommonJS file.
  preload: {
    build: {
      outDir: 'dist/preload',
      externalizeDeps: false,
      rolldownOptions: {
        input: { preload: 'electron/preload.ts' },
        output: { format: 'cjs', entryFileNames: '[name].cjs' },
      },
    },
  },
  renderer: pageConfig(process.cwd(), 'dist/renderer'),
});
