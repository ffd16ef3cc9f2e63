import { shownStatus } from '../../core/describe/cloud-status.ts';
import { statusWords } from '../../core/describe/facts.ts';
import { formatCount } from '../../core/format.ts';
import type { RecordSummary } from '../../service/store/record.ts';
import type { Command } from '../options.ts';
import { formatTable } from '../print/table.ts';
import { print, withSession } from '../session.ts';

/** Swedish dates read as ISO 8601, in the local time zone. */
const LOCAL_TIME = new Intl.DateTimeFormat('sv-SE', { dateStyle: 'short', timeStyle: 'short' });

const clip = (text: string): string => (text.length > 50 ? `${text.slice(0, 49)}…` : text);

function formatHistory(records: RecordSummary[]): string {
  if (records.length === 0) return 'Nothing is saved yet. `sigmabench examples` lists experiments to try.';
  return formatTable(
    ['>id', 'kind', 'name', 'status', 'best', '>size', 'started'],
    records.map((record) => [
      String(record.id),
      record.kind,
      clip(record.name),
      statusWords(shownStatus(record)),
      clip(record.best ?? ''),
      formatCount(record.size),
      LOCAL_TIME.format(new Date(record.createdAt)),
    ]),
  );
}

const history: Command = (_, options) =>
  withSession(options, async ({ call }) => print(options, await call('record.list', {}), formatHistory));

export default history;
