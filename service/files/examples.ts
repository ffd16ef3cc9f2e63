import { readdir } from 'node:fs/promises';
import { basename, dirname, extname, join, sep } from 'node:path';
import { readSpecFile } from './spec-file.ts';
import { ROOT } from './installation.ts';

export type ExampleKind = 'experiment' | 'calibration' | 'cloud' | 'data' | 'track';

export interface Example {
  /** Within the examples folder, with "/" on every system. */
  file: string;
  path: string;
  folder: string;
  kind: ExampleKind;
  name: string;
  /** The question that it answers. */
  description: string;
}

export const EXAMPLES_FOLDER = join(ROOT, 'examples');

const KINDS: [pattern: RegExp, kind: ExampleKind][] = [
  [/^clouds\/.*\.json$/, 'cloud'],
  [/^track\/.*\.json$/, 'track'],
  [/^(calibration\/|figure-).*\.json$/, 'calibration'],
  [/\.json$/, 'experiment'],
  [/^data\/.*\.(csv|tsv|xlsx)$/, 'data'],
];

export async function listExamples(): Promise<Example[]> {
  const examples: Example[] = [];
  for (const entry of (await readdir(EXAMPLES_FOLDER, { recursive: true })).sort()) {
    const file = entry.replaceAll(sep, '/');
    const kind = KINDS.find(([pattern]) => pattern.test(file))?.[1];
    if (!kind) continue;
    const path = join(EXAMPLES_FOLDER, entry);
    const content = kind === 'data' ? {} : ((await readSpecFile(path)) as Partial<Example>);
    const { name = basename(file, extname(file)), description = '' } = content;
    examples.push({ file, path, folder: dirname(path), kind, name, description });
  }
  return examples;
}
