import type { Context } from '../../api/context.ts';
import type { RecordKind, SavedRecord } from '../../store/record.ts';
import { page, type Markup } from './page.ts';

/**
 * The file of one kind exports `reportBody(context, record)`, built from `parts.ts`: all that stands between the
 * title and the notes, which `page` writes together with any failure, the seed and the versions.
 * `record.result` is null where the job gave none.
 */
interface ReportFile {
  reportBody(context: Context, record: never): Markup | Promise<Markup>;
}

/** Loaded on demand, so that commands which draw nothing do not wait for ECharts. */
const REPORTS: Record<RecordKind, () => Promise<ReportFile>> = {
  experiment: () => import('../experiment/report.ts'),
  calibration: () => import('../calibration/report.ts'),
  ranking: () => import('../ranking/report.ts'),
  cloud: () => import('../cloud/report.ts'),
};

/** One HTML file that needs nothing else and holds no script. */
export async function renderReport(context: Context, record: SavedRecord): Promise<string> {
  const file = await REPORTS[record.kind]();
  return String(await page(record, await file.reportBody(context, record as never)));
}
