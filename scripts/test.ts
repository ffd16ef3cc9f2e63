// Tests the built program. With no argument: all but the suites kept apart, then the journeys. Else that suite, or vitest's filter.
import { join } from 'node:path';
import { findElectron, hasDisplay } from '../cli/desktop/electron-binary.ts';
import { ROOT } from '../service/files/installation.ts';
import { ensureBrowser } from './install-browser.ts';
import { runTool } from './tools.ts';

/** These need more than Node and a browser: a Slurm cluster, and the npm registry. */
const APART = ['slurm', 'install'];

process.env.SIGMABENCH_TEST_BUILD = '1';
delete process.env.SIGMABENCH_PAGE;
// Every test file and worker thread loads the source anew, and most of that time goes to stripping its types.
process.env.NODE_COMPILE_CACHE ??= join(ROOT, 'node_modules', '.cache', 'compiled');

const vitest = (...args: string[]): boolean => runTool('vitest', 'vitest', ['run', ...args]);

async function journeys(): Promise<boolean> {
  const browser = await ensureBrowser();
  if (!browser) {
    console.error(
      'The journeys need Chromium, Chrome or Edge. Install one, or name it in SIGMABENCH_BROWSER.',
    );
    return false;
  }
  const obstacle = !findElectron()
    ? 'its binary is missing ("npx install-electron" fetches it)'
    : !hasDisplay() && 'there is no display';
  const projects = obstacle ? ['--project', 'chromium'] : [];
  const passed = runTool('@playwright/test', 'playwright', ['test', ...projects], {
    env: { ...process.env, SIGMABENCH_BROWSER: browser },
  });
  if (obstacle)
    console.warn(
      `\n*** SKIPPED: the journeys in Electron, because ${obstacle}. The real window was NOT tested. ***\n`,
    );
  return passed && !(obstacle && process.env.SIGMABENCH_NEEDS_ELECTRON);
}

const [suite, ...rest] = process.argv.slice(2);
const results = APART.includes(suite)
  ? [vitest(`test/${suite}/`, ...rest)]
  : suite !== undefined
    ? [vitest(suite, ...rest)]
    : [vitest(...APART.flatMap((name) => ['--exclude', `test/${name}/**`])), await journeys()];
if (results.includes(false)) process.exitCode = 1;
