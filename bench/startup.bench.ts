import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from '../service/files/installation.ts';
import { secondsOf, type Benchmark } from './measure.ts';

const TRIES = 20;

const LAUNCHER = join(ROOT, 'bin', 'sigmabench.js');

const startup: Benchmark = async (report) => {
  // npm runs on the machine's own Node, and its scripts on the project's. On an old one the launcher starts both.
  for (const node of new Set([process.env.npm_node_execpath ?? process.execPath, process.execPath])) {
    const run = (...args: string[]): string => execFileSync(node, args, { encoding: 'utf8' });
    let [bare, help] = [Infinity, Infinity];
    // In turns, so that both meet the same load.
    for (let attempt = 0; attempt < TRIES; attempt++) {
      bare = Math.min(bare, await secondsOf(() => run('-e', '0')));
      help = Math.min(help, await secondsOf(() => run(LAUNCHER, '--help')));
    }
    const name = `--help on Node ${run('--version').trim()}`;
    report({ name, value: 1000 * help, unit: 'ms' });
    report({ name, value: help / bare, unit: 'times node -e 0', atMost: 5 });
  }
};

export default startup;
