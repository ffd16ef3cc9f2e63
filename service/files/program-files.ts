import { mkdir, readdir, readFile, rm, stat, writeFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, extname, join, resolve } from 'node:path';
import { inputError, type SigmabenchError } from '../../core/errors.ts';
import type { ExperimentInput } from '../../core/spec/experiment.ts';
import type { Language } from '../../core/spec/languages.ts';
import { EXAMPLES_FOLDER } from './examples.ts';

const STARTERS: Record<Language, string> = {
  python: 'model.py',
  node: 'model.mjs',
  octave: 'model.m',
  r: 'model.R',
};

const INTERPRETERS: Record<string, string[]> = {
  '.py': [process.platform === 'win32' ? 'python' : 'python3'],
  '.js': ['node'],
  '.mjs': ['node'],
  '.cjs': ['node'],
  '.m': ['octave-cli', '--quiet', '--no-history'],
  '.r': ['Rscript'],
  '.jl': ['julia'],
  '.jar': ['java', '-jar'],
  '.sh': ['bash'],
};

const MOST_ENTRIES = 2000;

/** The usual way to start a file, from its own folder. */
export function commandOf(file: string): string[] {
  const interpreter = INTERPRETERS[extname(file).toLowerCase()] ?? [];
  return [...interpreter, interpreter.length === 0 || file.startsWith('-') ? `./${file}` : file];
}

export interface Starter {
  folder: string;
  /** The experiment file, then the program. */
  files: string[];
  experiment: ExperimentInput;
}

/** Writes an experiment and its program. If either name is taken, it writes neither. */
export async function writeStarter(place: string, language: Language): Promise<Starter> {
  const folder = resolveFolder(place);
  const program = STARTERS[language];
  const experiment: ExperimentInput = {
    name: 'Loaves to order',
    seed: '1',
    simulator: {
      kind: 'command',
      command: commandOf(program),
      outputs: { profit: { unit: 'EUR' }, waste: { unit: 'loaves' } },
    },
    designs: { grid: { order: [60, 90, 120, 150] } },
    selection: { output: 'profit', metric: 'mean', goal: 'max', tolerance: 1 },
  };
  const parts = Object.entries(experiment).map(([key, value]) => `  "${key}": ${spaced(value)}`);
  const contents = {
    'experiment.json': `{\n${parts.join(',\n')}\n}\n`,
    [program]: await readFile(join(EXAMPLES_FOLDER, 'simulators', 'starters', program), 'utf8'),
  };
  const files: string[] = [];
  try {
    await mkdir(folder, { recursive: true });
    for (const [name, content] of Object.entries(contents)) {
      await writeFile(join(folder, name), content, { flag: 'wx' });
      files.push(join(folder, name));
    }
  } catch (error) {
    await Promise.all(files.map((file) => rm(file)));
    throw explain(error, folder);
  }
  return { folder, files, experiment };
}

/** JSON on one line, spaced as people write it. */
function spaced(value: unknown): string {
  return JSON.stringify(value, null, 1).replace(/\n */g, ' ').replaceAll('[ ', '[').replaceAll(' ]', ']');
}

export interface FolderListing {
  folder: string;
  /** Null at the top. */
  parent: string | null;
  /** Folders first, without hidden entries. A file comes with the command that would start it. */
  entries: { name: string; path: string; command: string[] | null }[];
  /** How many more there are. */
  leftOut: number;
}

export async function listFolder(place = startFolder()): Promise<FolderListing> {
  const folder = resolveFolder(place);
  const found = await readdir(folder, { withFileTypes: true }).catch((error: unknown) => {
    throw explain(error, folder);
  });
  const visible = found.filter(({ name }) => !name.startsWith('.'));
  const entries = await Promise.all(
    visible.map(async (entry) => {
      const path = join(folder, entry.name);
      const target = entry.isSymbolicLink() ? await stat(path).catch(() => entry) : entry;
      return { name: entry.name, path, command: target.isDirectory() ? null : commandOf(entry.name) };
    }),
  );
  const { compare } = new Intl.Collator('en', { numeric: true });
  entries.sort((a, b) => Number(b.command === null) - Number(a.command === null) || compare(a.name, b.name));
  return {
    folder,
    parent: dirname(folder) === folder ? null : dirname(folder),
    entries: entries.slice(0, MOST_ENTRIES),
    leftOut: Math.max(0, entries.length - MOST_ENTRIES),
  };
}

/** An app that was started from its icon stands in the root or in its own folder. */
function startFolder(): string {
  const here = process.cwd();
  return [dirname(here), dirname(process.execPath)].includes(here) ? homedir() : here;
}

/** No shell has expanded a "~" that was typed into the window. */
function resolveFolder(place: string): string {
  return resolve(place.replace(/^~(?=$|[\\/])/, homedir));
}

function explain(error: unknown, folder: string): SigmabenchError {
  const { code = '', path = folder, syscall, message } = error as NodeJS.ErrnoException;
  const isFile = `${folder} is not a folder; name a folder`;
  const forbidden = `you have no right to use ${path}; choose another folder`;
  const causes: Record<string, string> = {
    EEXIST:
      syscall === 'mkdir' ? isFile : `${path} exists already, and nothing was written; choose another folder`,
    ENOENT: `${folder} does not exist; check its name`,
    ENOTDIR: isFile,
    EACCES: forbidden,
    EPERM: forbidden,
  };
  return inputError(causes[code] ?? `${folder} cannot be used (${message}); choose another folder`, 'folder');
}
