import { execa } from 'execa';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgsStringToArgv } from 'string-argv';
import { describe, expect, it } from 'vitest';
import { sectionsOf } from '../../renderer/help/sections.ts';
import { ROOT, sigmabench } from '../support/cli.ts';
import { scratch } from '../support/scratch.ts';

const LIBRARY = pathToFileURL(
  join(ROOT, process.env.SIGMABENCH_TEST_BUILD ? 'dist/core/index.js' : 'core/index.ts'),
);

const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
].map((file) => {
  const text = readFileSync(join(ROOT, file), 'utf8');
  const blocks = (language) =>
    [...text.matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, 'gms'))].map(([, block]) => block);
  const commands = blocks('sh')
    .flatMap((block) => block.split('\n'))
    .flatMap((line) => /^(?:npx )?sigmabench (.*?)(?: +#.*)?$/.exec(line)?.[1] ?? []);
  return { file, text, commands, programs: blocks('js'), outputs: blocks('output') };
});

const oneLine = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** A page may wrap what it quotes, and leave parts out with "…". */
function expectQuoted(outputs: string[], printed: string[]): void {
  for (const part of outputs.flatMap((output) => output.split('…')))
    expect(oneLine(printed.join('\n'))).toContain(oneLine(part));
}

describe('the manual', () => {
  it.each(PAGES.filter(({ commands }) => commands.length > 0))(
    'has commands that run, in order: $file',
    async ({ commands, outputs }) => {
      const { db, folder, path } = scratch();
      cpSync(join(ROOT, 'examples'), path('examples'), { recursive: true });
      const printed: string[] = [];
      for (const command of commands) {
        const { exitCode, stdout, stderr } = await sigmabench(db, parseArgsStringToArgv(command), {
          cwd: folder,
        });
        expect(exitCode, `${command}\n${stderr}`).toBe(0);
        expect(stdout).not.toMatch(/^$|undefined|\[object/);
        printed.push(stdout);
      }
      expectQuoted(outputs, printed);
    },
  );

  it.each(PAGES.filter(({ programs }) => programs.length > 0))(
    'has library examples that run: $file',
    async ({ programs, outputs }) => {
      const { folder, path, write } = scratch();
      mkdirSync(path('node_modules/sigmabench'), { recursive: true });
      write('node_modules/sigmabench/package.json', { type: 'module', exports: './index.js' });
      write('node_modules/sigmabench/index.js', `export * from '${LIBRARY}';`);
      const printed: string[] = [];
      for (const program of programs) {
        const { stdout } = await execa(process.execPath, [write('example.mjs', program)], { cwd: folder });
        expect(stdout).not.toMatch(/undefined|NaN/);
        printed.push(stdout);
      }
      expectQuoted(outputs, printed);
    },
  );

  it.each(PAGES)('links only to what exists: $file', ({ file, text }) => {
    const broken = [...text.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].filter(
      ([, target, anchor]) => {
        const path = join(ROOT, target ? join(dirname(file), target) : file);
        if (!existsSync(path)) return true;
        return anchor && !sectionsOf(readFileSync(path, 'utf8')).some((section) => section.anchor === anchor);
      },
    );
    expect(broken.map(([link]) => link)).toEqual([]);
  });

  it('has a row in the README for every page', () => {
    const [readme, ...pages] = PAGES;
    const rows = [...readme.text.matchAll(/^\|.*\((docs\/[\w-]+\.md)\)/gm)].map(([, file]) => file);
    expect(rows.toSorted()).toEqual(pages.map(({ file }) => file).toSorted());
  });
});
