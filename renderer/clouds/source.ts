import { fieldsOr } from '../editor/paths.ts';
import { changed, type Fields } from './cloud-file.ts';

/** The folder keeps its last separator, of whichever system. */
export function splitPath(path: string): { folder: string; name: string } {
  const cut = Math.max(path.lastIndexOf('/'), /^([a-z]:|\\\\)/i.test(path) ? path.lastIndexOf('\\') : -1) + 1;
  return { folder: path.slice(0, cut), name: path.slice(cut) };
}

/** A `source` is sought beside its cloud file, so a file that is saved elsewhere must give the whole path. */
export function movedTo(file: Fields, folder: string | null, path: string): Fields {
  const region = fieldsOr(file.region);
  const { source } = region;
  if (folder === null || typeof source !== 'string' || /^([/\\]|[a-z]:|$)/i.test(source)) return file;
  const [from, to] = [folder, splitPath(path).folder].map((each) => each.replace(/[/\\]$/, ''));
  return from === to ? file : changed(file, { region: changed(region, { source: `${from}/${source}` }) });
}
