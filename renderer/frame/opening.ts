import { useRouter } from 'vue-router';
import { inputError, toFailure } from '../../core/errors.ts';
import { isObject } from '../../core/spec/experiment-fields.ts';
import type { AnyRecord } from '../../service/kinds/table.ts';
import { replaceExperiment } from '../editor/draft.ts';
import { valueAt } from '../editor/paths.ts';
import { host } from '../host/index.ts';
import type { ChosenFile } from '../host/types.ts';
import { withTablesRead } from '../scene/tables.ts';
import { call } from '../state/api.ts';
import { cloudHandover, tableHandover, trackHandover } from '../state/handover.ts';
import { toast } from '../state/toasts.ts';

export const TABLE_ENDINGS = ['csv', 'tsv', 'txt', 'dat', 'xlsx', 'jsonl', 'ndjson'];
export const SPEC_ENDINGS = ['json', 'jsonc'];

export interface Opening {
  /** Takes any file to the page that it belongs on. A command in it asks before it runs, unless `trusted`. */
  openFile(file: ChosenFile, options?: { trusted?: boolean }): Promise<void>;
  chooseAndOpen(endings?: string[]): Promise<void>;
  /** Puts a saved record's settings into its editor. */
  duplicate(record: AnyRecord): Promise<void>;
  importBundle(file: ChosenFile): Promise<void>;
}

/** In a browser the service reads a copy, whose path means nothing to the user. */
export function aboutFile(error: unknown, { path, name }: ChosenFile): string {
  return toFailure(error).message.replaceAll(path, () => name);
}

export function useOpening(): Opening {
  const router = useRouter();

  /** `otherwise` is the fault to report if it is no bundle at all. */
  async function importBundle(file: ChosenFile, otherwise?: unknown): Promise<void> {
    const { id } = await call('record.import', { path: file.path }).catch((error: unknown) => {
      if (toFailure(error).fault !== 'not-a-bundle') throw inputError(aboutFile(error, file));
      throw inputError(
        otherwise
          ? aboutFile(otherwise, file)
          : `${file.name} is not a bundle, which comes from “Export”. To open any other file, drop it on the window.`,
      );
    });
    toast(`Imported ${file.name}.`);
    await router.push(`/record/${id}`);
  }

  async function openTable(file: ChosenFile): Promise<void> {
    tableHandover.give(file);
    await router.push('/rank');
  }

  /** Other tools write their results as JSON too. `otherwise` is the fault to report if it holds no table. */
  async function openIfTable(file: ChosenFile, otherwise: string): Promise<void> {
    const { rows } = await call('rank.preview', { file: file.path });
    if (rows.length === 0) throw inputError(otherwise);
    await openTable(file);
  }

  async function openFile(file: ChosenFile, { trusted = false } = {}): Promise<void> {
    const { name, path, folder } = file;
    if (!/\.jsonc?$/i.test(path)) return openTable(file);
    let content: unknown;
    try {
      content = await call('file.read', { path });
    } catch (error) {
      // A bundle may be larger than any other JSON file is allowed to be.
      if (toFailure(error).fault === 'too-large') return importBundle(file, error);
      return openIfTable(file, aboutFile(error, file));
    }
    const has = (...keys: string[]): boolean => isObject(content) && keys.some((key) => key in content);
    const message = `Opened ${name}.`;
    if (has('format', 'record')) return importBundle(file);
    if (has('simulator', 'designs')) {
      const hasCommand = valueAt(content, ['simulator', 'command']) !== undefined;
      await replaceExperiment(
        { file: await withTablesRead(content, folder), folder, trusted: trusted || !hasCommand },
        message,
      );
      await router.push('/experiment');
    } else if (has('region')) {
      cloudHandover.give({ content, folder, message, fileName: name });
      await router.push('/cloud');
    } else if (has('tracks', 'scans')) {
      trackHandover.give({ name, content });
      await router.push('/track');
    } else
      await openIfTable(
        file,
        `${name} is not an experiment, cloud or track file, nor a table or an exported bundle.`,
      );
  }

  async function chooseAndOpen(endings = [...SPEC_ENDINGS, ...TABLE_ENDINGS]): Promise<void> {
    const file = await host.chooseFile(endings);
    if (file) await openFile(file);
  }

  async function duplicate(record: AnyRecord): Promise<void> {
    if (record.kind === 'ranking')
      throw inputError('A ranking has no settings to edit. Rank its file again.');
    // It brings every schema and sampler, which would slow the window's start.
    const { fileOf } = await import('../../core/spec/designs-add.ts');
    const { name, folder, trusted } = record;
    const content = { ...(record.kind === 'cloud' ? record.spec : fileOf(record.spec)), name };
    const message = `Opened a copy of “${name}”.`;
    if (record.kind === 'cloud') cloudHandover.give({ content, folder, message });
    else await replaceExperiment({ file: content, folder, trusted }, message);
    await router.push(record.kind === 'cloud' ? '/cloud' : '/experiment');
  }

  return { openFile, chooseAndOpen, duplicate, importBundle };
}
