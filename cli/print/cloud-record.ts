import {
  CHECK_COLUMNS,
  cloudFigures,
  cloudVerdict,
  coordinateListing,
  correctionListing,
  OUTLIER_COLUMNS,
  type Listing,
} from '../../core/describe/cloud-facts.ts';
import { tableOf, type Table } from '../../core/describe/facts.ts';
import type { CloudResult } from '../../core/sampling/types.ts';
import type { CloudSpec } from '../../core/spec/cloud.ts';
import { IN_THE_JSON } from './ranking.ts';
import { formatFacts, formatWarnings, layOut, paragraphs } from './table.ts';
import { printable } from './text.ts';

const MOST_ROWS = 10;

export function formatCloudRecord(name: string, spec: CloudSpec, result: CloudResult): string {
  const { checks, outliers = [] } = result;
  return paragraphs(
    `${printable(name)}\n${printable(cloudVerdict(result))}`,
    formatFacts(cloudFigures({ spec, result })),
    formatListing(coordinateListing(result)),
    formatListing(correctionListing(result)),
    outliers.length > 0 && layOut(inLowerCase(tableOf(OUTLIER_COLUMNS, outliers, MOST_ROWS, IN_THE_JSON))),
    checks.length > 0 && layOut(withFailuresLoud(inLowerCase(tableOf(CHECK_COLUMNS, checks)), result)),
    formatWarnings(result.warnings),
  );
}

function formatListing(listing: Listing | null): string | null {
  return listing && layOut(inLowerCase(tableOf(listing.columns, listing.rows, MOST_ROWS, IN_THE_JSON)));
}

/** The labels of the rows, like a terminal's headings. */
function inLowerCase(table: Table): Table {
  return { ...table, rows: table.rows.map((row) => row.with(0, row[0].toLowerCase())) };
}

/** A terminal has no colour to show them by. */
function withFailuresLoud(table: Table, { checks }: CloudResult): Table {
  const rows = table.rows.map((row, at) =>
    row.with(1, checks[at].passed ? row[1].toLowerCase() : row[1].toUpperCase()),
  );
  return { ...table, rows };
}
