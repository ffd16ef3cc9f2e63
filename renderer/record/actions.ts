import { Braces, FileText, Printer, Sheet, Binary } from '@lucide/vue';
import { toFailure } from '../../core/errors.ts';
import { plural } from '../../core/format.ts';
import type { RecordKind, RecordSummary } from '../../service/store/record.ts';
import { host } from '../host/index.ts';
import { call, offerUndo, toast } from '../state/index.ts';
import { fileNameOf, type MenuItem } from '../ui/index.ts';

const CSV_HOLDS: Record<RecordKind, string> = {
  experiment: 'Every run',
  calibration: 'The curve',
  ranking: 'The values that were ranked',
  cloud: 'Every point',
};

/** `track` wraps each export, so that the caller can show that it is under way. */
export function exportItems(
  { id, kind, name, analysis }: RecordSummary & { analysis?: number },
  track: (saving: Promise<unknown>) => unknown = (saving) => saving,
): MenuItem[] {
  const save = async (ending: string): Promise<void> => {
    const fileName = fileNameOf(
      analysis && ending !== 'json' ? `analysis ${analysis} ${name}` : name,
      ending,
    );
    const saved = await (ending === 'pdf'
      ? host.savePdf(id, fileName, analysis)
      : host.saveFile(fileName, (path) => call('record.export', { id, path, analysis })));
    // A browser shows its own download or print dialog.
    if (saved && host.kind === 'desktop') toast(`Saved the ${ending.toUpperCase()} file.`);
  };
  const formats = [
    { ending: 'html', label: 'HTML report', hint: 'One file with the charts', icon: FileText },
    { ending: 'pdf', label: 'PDF report', hint: 'The same, for print', icon: Printer },
    { ending: 'csv', label: 'CSV table', hint: CSV_HOLDS[kind], icon: Sheet },
    ...(kind === 'cloud'
      ? [{ ending: 'npy', label: 'NumPy array', hint: 'Every point, as .npy', icon: Binary }]
      : []),
    { ending: 'json', label: 'JSON bundle', hint: 'Everything, to import elsewhere', icon: Braces },
  ];
  return formats.map(({ ending, ...item }) => ({ ...item, action: () => track(save(ending)) }));
}

/** Deletes what it can, and offers to undo that. True if anything was deleted. */
export async function deleteRecords(records: Pick<RecordSummary, 'id' | 'name'>[]): Promise<boolean> {
  const deleted: typeof records = [];
  for (const record of records) {
    try {
      await call('record.delete', { id: record.id });
      deleted.push(record);
    } catch (error) {
      const { code, message } = toFailure(error);
      toast(`“${record.name}” was not deleted. ${message}`, { failed: true });
      if (code === 'unreachable') break;
    }
  }
  if (deleted.length === 0) return false;
  offerUndo(
    `Deleted ${deleted.length === 1 ? `“${deleted[0].name}”` : plural(deleted.length, 'result')}.`,
    async () => {
      for (const { id } of deleted) await call('record.restore', { id });
    },
  );
  return true;
}
