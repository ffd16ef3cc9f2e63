import vue from '@vitejs/plugin-vue';
import { join } from 'node:path';
import type { UserConfig } from 'vite';
import { notices } from './notices.ts';

/** How the page is built, for the window and for a browser alike. */
export function pageConfig(root: string, outDir: string): UserConfig {
  return {
    root: join(root, 'renderer'),
    base: './',
    plugins: [vue(), notices()],
    build: {
      outDir,
      // Not only Electron's Chromium shows it, but also whatever browser the workstation has.
      target: 'es2022',
      minify: true,
      reportCompressedSize: false,
      // The content policy takes fonts and scripts from files only.
      assetsInlineLimit: 0,
      // The page comes from the local disk.
      chunkSizeWarningLimit: 2000,
      rolldownOptions: { input: join(root, 'renderer', 'index.html') },
    },
  };
}
