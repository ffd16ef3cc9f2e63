// Tests the built program. With no argument: all but the suites kept apart, then the journeys. Else that suite, `quick`, or vitest's filter.
import { join } from 'node:path';
import { findElectron, hasDisplay } from '../cli/desktop/electron-binary.ts';
import { ROOT } from '../service/files/installation.ts';
import { ensureBrowser } from './install-browser.ts';
import { runTool } from './tools.ts';

/** These need more than Node and a browser: a Slurm cluster, and the npm registry. */
const APART = ['slurm', 'install'];

/** Some of every layer, from the source. None of them waits for processes or repeats an experiment thousands of times. */
const QUICK = ['charts/', 'files/', 'random/', 'rank/', 'renderer/', 'reports/', 'spec/', 'tracking/filter'];

const [suite, ...rest] = process.argv.slice(2);

if (suite !== 'quick') process.env.SIGMABENCH_TEST_BUILD = '1';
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

async function run(): Promise<boolean[]> {
  // Files that share a worker load the source once.
  if (suite === 'quick') return [vitest('--no-isolate', ...QUICK.map((start) => `test/${start}`), ...rest)];
  if (suite !== undefined) return [vitest(APART.includes(suite) ? `test/${suite}/` : suite, ...rest)];
  return [vitest(...APART.flatMap((name) => ['--exclude', `test/${name}/**`])), await journeys()];
}

if ((await run()).includes(false)) process.exitCode = 1;
