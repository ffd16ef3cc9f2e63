import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Plugin } from 'vite';

const PACKAGE_FOLDER = /^.*\/node_modules\/(@[^/]+\/)?[^/]+/;

function noticeOf(folder: string): { title: string; texts: string[] } {
  const read = (file: string): string => readFileSync(join(folder, file), 'utf8').trim();
  const { name, version, license, author } = JSON.parse(read('package.json'));
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => /^(licen[cs]e|copying|notice)/i.test(name))
    .flatMap((entry) =>
      entry.isFile()
        ? entry.name
        : readdirSync(join(folder, entry.name)).map((file) => join(entry.name, file)),
    )
    .map(read);
  // A package without a licence file has its terms at the end of its README, if anywhere.
  const readme = readdirSync(folder).find((file) => /^readme/i.test(file));
  const terms = readme && /^(#+ *)?licen[cs]e\b[^]*/im.exec(read(readme))?.[0];
  return {
    title: `${name} ${version} (${license})`,
    texts: texts.length > 0 ? texts : [terms || `By ${author?.name ?? author ?? `the authors of ${name}`}.`],
  };
}

/** Writes the licences of all bundled packages beside the bundle. Vite's own option leaves out NOTICE files, which Apache's licence asks for. */
export function notices(): Plugin {
  let root = '';
  return {
    name: 'third-party-notices',
    configResolved: (config) => void (root = config.root),
    generateBundle(_, bundle) {
      const modules = Object.values(bundle).flatMap((file) =>
        file.type === 'chunk' ? file.moduleIds : file.originalFileNames.map((name) => resolve(root, name)),
      );
      const folders = new Set(
        modules.flatMap((id) => PACKAGE_FOLDER.exec(id.replaceAll('\\', '/').replace('\0', ''))?.[0] ?? []),
      );
      // Hundreds of @stdlib packages share one text.
      const groups = Map.groupBy([...folders].sort().map(noticeOf), ({ texts }) => texts.join('\n\n'));
      const sections = [...groups].map(
        ([text, group]) => `${group.map(({ title }) => title).join('\n')}\n\n${text}\n`,
      );
      const source = ['This folder holds code from the packages below.\n', ...sections].join(
        `\n${'='.repeat(80)}\n\n`,
      );
      this.emitFile({ type: 'asset', fileName: 'THIRD-PARTY-NOTICES.txt', source });
    },
  };
}
