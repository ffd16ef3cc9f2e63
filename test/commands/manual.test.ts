import { execa } from 'execa';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgsStringToArgv } from 'string-argv';
import { describe, expect, it } from 'vitest';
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
  return { file, text, commands, programs: blocks('js') };
});

describe('the manual', () => {
  it.each(PAGES.filter(({ commands }) => commands.length > 0))(
    'has commands that run, in order: $file',
    async ({ commands }) => {
      const { db, folder, path } = scratch();
      cpSync(join(ROOT, 'examples'), path('examples'), { recursive: true });
      for (const command of commands) {
        const { exitCode, stdout, stderr } = await sigmabench(db, parseArgsStringToArgv(command), {
          cwd: folder,
        });
        expect(exitCode, `${command}\n${stderr}`).toBe(0);
        expect(stdout).not.toMatch(/^$|undefined|\[object/);
      }
    },
  );

  it.each(PAGES.filter(({ programs }) => programs.length > 0))(
    'has library examples that run: $file',
    async ({ programs }) => {
      const { folder, path, write } = scratch();
      mkdirSync(path('node_modules/sigmabench'), { recursive: true });
      write('node_modules/sigmabench/package.json', { type: 'module', exports: './index.js' });
      write('node_modules/sigmabench/index.js', `export * from '${LIBRARY}';`);
      for (const program of programs) {
        const { stdout } = await execa(process.execPath, [write('example.mjs', program)], { cwd: folder });
        expect(stdout).not.toMatch(/undefined|NaN/);
      }
    },
  );

  it.each(PAGES)('links only to what exists: $file', ({ file, text }) => {
    const targets = [...text.matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, target]) => target);
    expect(targets.filter((target) => !existsSync(join(ROOT, dirname(file), target)))).toEqual([]);
  });
});
