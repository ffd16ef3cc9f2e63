import { defineConfig } from '@playwright/test';
import { availableParallelism } from 'node:os';
import { findBrowser } from './scripts/find-browser.ts';

// With no locale at all, Chromium cannot open a file whose path is not ASCII.
process.env.LANG ??= 'C.UTF-8';

export default defineConfig({
  testDir: 'test/window',
  testMatch: '*.spec.ts',
  outputDir: process.env.SIGMABENCH_PAGE ? `${process.env.SIGMABENCH_PAGE}-results` : 'test-results',
  // Time-outs only catch hangs; speed is measured by `npm run bench`.
  timeout: 120_000,
  expect: { timeout: 30_000 },
  fullyParallel: true,
  workers: Math.min(4, availableParallelism()),
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    viewport: { width: 1280, height: 720 },
    actionTimeout: 30_000,
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: findBrowser(), args: ['--disable-quic'] },
  },
  projects: [{ name: 'chromium' }, { name: 'electron' }],
});
