#!/usr/bin/env node
// Starts the command line on a Node that is new enough: this one, or the one that the `node` package installed.
// It must itself load on old versions, to be able to say what is missing.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const NEEDED_NODE = 24;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'];
const RELAUNCHED = 'SIGMABENCH_RELAUNCHED';

const PROGRAM = new URL('../dist/main/cli.js', import.meta.url);
const isWindows = process.platform === 'win32';
const require = createRequire(import.meta.url);

/** @param {string} message @returns {never} */
function fail(message) {
  console.error(`sigmabench: ${message}`);
  process.exit(1);
}

/** @param {string} cause @returns {never} */
function failForOldNode(cause) {
  fail(
    `this needs Node ${NEEDED_NODE} or later, and was started with Node ${process.versions.node}. ${cause} ` +
      `Install Node ${NEEDED_NODE}, or install sigmabench again with optional dependencies and the install script of "node" allowed.`,
  );
}

/** @returns {string | undefined} */
function packagedNode() {
  try {
    const binary = join(
      dirname(require.resolve('node/package.json')),
      'bin',
      isWindows ? 'node.exe' : 'node',
    );
    return existsSync(binary) ? binary : undefined;
  } catch {
    return undefined;
  }
}

/** @param {string} node @returns {void} */
function relaunch(node) {
  // On Windows the console signals the child too, and passing a signal on would end it without a chance to pause.
  for (const signal of SIGNALS)
    process.on(signal, () => isWindows || child.kill(/** @type {NodeJS.Signals} */ (signal)));
  /** @type {import('node:child_process').ChildProcess} */
  const child = require('node:child_process').spawn(
    node,
    [...process.execArgv, fileURLToPath(import.meta.url), ...process.argv.slice(2)],
    { stdio: ['inherit', 'inherit', 'inherit', 'ipc'], env: { ...process.env, [RELAUNCHED]: '1' } },
  );
  child.on('error', (error) => failForOldNode(`Its own copy of Node cannot start (${error.message}).`));
  child.on('exit', (code, signal) => {
    if (!signal) process.exit(code);
    // Ends the same way, so that a shell sees the signal. Node ignores a few, for which the code stands in.
    process.exitCode = 128 + require('node:os').constants.signals[signal];
    process.removeAllListeners(signal).kill(process.pid, signal);
  });
}

/**
 * The channel closes only if the launcher was killed outright, and that kill was meant for this process.
 * @returns {void}
 */
function endWithLauncher() {
  /** @returns {void} */
  const end = () => void process.kill(process.pid, 'SIGKILL');
  if (!process.connected) end();
  process.on('disconnect', end).channel?.unref();
}

const wasRelaunched = process.env[RELAUNCHED] !== undefined;
delete process.env[RELAUNCHED];
if (wasRelaunched) endWithLauncher();

if (!existsSync(PROGRAM)) fail('it is not built yet. Run "npm install" in its folder.');
if (parseInt(process.versions.node) >= NEEDED_NODE) await import(PROGRAM.href);
else if (wasRelaunched) failForOldNode('Its own copy of Node is too old.');
else relaunch(packagedNode() ?? failForOldNode('Its own copy of Node is missing.'));
