// Makes the installers for this system in release/. Its arguments go to electron-builder: --dir, --win, --arm64 and so on.
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ROOT } from '../service/files/installation.ts';
import { APP_ID, installerConfig } from './installer-config.ts';
import { runTool } from './tools.ts';

const RELEASE = resolve(process.env.SIGMABENCH_RELEASE || join(ROOT, 'release'));
const APP = join(RELEASE, 'app');

const CONTENTS = [
  'dist/main',
  'dist/preload',
  'dist/renderer',
  'docs',
  'LICENSE',
  'electron/resources/icon.png',
  'examples',
  'migrations',
];

/** All else is in the bundle. Of each, only what it needs to run. */
const PACKAGES = { 'better-sqlite3': ['lib', 'prebuilds', 'LICENSE'], piscina: ['dist', 'LICENSE'] };

const copy = (path: string): void => cpSync(join(ROOT, path), join(APP, path), { recursive: true });
const read = (path: string): Record<string, unknown> => JSON.parse(readFileSync(join(ROOT, path), 'utf8'));
const write = (path: string, value: unknown): void => writeFileSync(path, JSON.stringify(value, null, 2));

// The project's own dependencies would bring in a second Node and the library's packages, so the app gets a manifest of its own.
rmSync(APP, { recursive: true, force: true });
mkdirSync(APP, { recursive: true });
CONTENTS.forEach(copy);
const dependencies: Record<string, unknown> = {};
for (const [name, parts] of Object.entries(PACKAGES)) {
  for (const part of parts) copy(`node_modules/${name}/${part}`);
  const manifest = `node_modules/${name}/package.json`;
  write(join(APP, manifest), { ...read(manifest), dependencies: {}, optionalDependencies: {} });
  dependencies[name] = read(manifest).version;
}
const { name, version, description, license, type, main } = read('package.json');
write(join(APP, 'package.json'), {
  name,
  version,
  description,
  license,
  type,
  main,
  dependencies,
  desktopName: `${APP_ID}.desktop`,
});

const config = join(RELEASE, 'config.json');
write(config, {
  ...installerConfig,
  directories: { ...installerConfig.directories, app: APP, output: RELEASE },
});
if (!runTool('electron-builder', 'electron-builder', ['--config', config, ...process.argv.slice(2)]))
  process.exitCode = 1;
