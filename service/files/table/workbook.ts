import { posix } from 'node:path';
import { inputError, SigmabenchError } from '../../../core/errors.ts';
import { formatsIn } from './cell-formats.ts';
import { sheetGrid, type Book } from './sheet.ts';
import type { Grid } from './types.ts';
import { unzipWorkbook } from './unzip.ts';
import { attributeOf, elementsOf, richTextOf, sourceOf } from './xml.ts';

export function workbookGrids(bytes: Uint8Array, label: string): Grid[] {
  function guard<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      if (error instanceof SigmabenchError) throw error;
      const cause = error instanceof Error ? ` (${error.message.slice(0, 100)})` : '';
      throw inputError(
        `${label} is damaged or cut short${cause}; open it in a spreadsheet and save it again as .xlsx or CSV`,
      );
    }
  }
  return guard(() => readSheets(bytes, label, guard));
}

function readSheets(bytes: Uint8Array, label: string, guard: Book['guard']): Grid[] {
  const parts = unzipWorkbook(bytes, label);
  const workbook = sourceOf(parts['xl/workbook.xml']);
  if (!workbook) {
    throw inputError(
      `${label} is a zip file but no .xlsx workbook (.ods, .xlsb and .numbers are not read); unzip it, or save it as .xlsx or CSV`,
    );
  }
  const links = elementsOf(sourceOf(parts['xl/_rels/workbook.xml.rels']), 'Relationship').map(
    ({ attributes }) => ({
      id: attributeOf(attributes, 'Id'),
      type: posix.basename(attributeOf(attributes, 'Type') ?? ''),
      path: posix.resolve('/xl', attributeOf(attributes, 'Target') ?? '').slice(1),
    }),
  );
  const shared = (type: string): string =>
    sourceOf(parts[links.find((link) => link.type === type)?.path ?? `xl/${type}.xml`]);
  const book: Book = {
    label,
    guard,
    strings: elementsOf(shared('sharedStrings'), 'si').map(({ inner }) => richTextOf(inner).trim()),
    formats: formatsIn(shared('styles')),
    isFrom1904: /date1904=["'](?:1|true)/.test(workbook),
  };
  const sheets = new Map(links.map((link) => [link.id, link]));
  const sources = new Map<string, string>();
  return elementsOf(workbook, 'sheet').map(({ attributes }) => {
    const link = sheets.get(attributeOf(attributes, 'id'));
    const name = attributeOf(attributes, 'name') ?? '';
    // A sheet that is one chart has no cells.
    if (link && link.type !== 'worksheet') return sheetGrid(name, '', book);
    const xml = link && (sources.get(link.path) ?? sourceOf(parts[link.path]));
    if (!xml || !/<\/(?:\w+:)?worksheet>/.test(xml.slice(-1000))) throw new Error('a sheet has no end');
    sources.set(link.path, xml);
    return sheetGrid(name, xml, book);
  });
}
