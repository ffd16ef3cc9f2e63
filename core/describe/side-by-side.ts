/** Results design by design, and the settings in which they differ. Designs are matched by name. */
import type { RankedDesign, Ranking } from '../selection/types.ts';
import { numberOf, type Compared } from './comparison.ts';
import type { Column } from './facts.ts';
import { formatFigure, formatInterval, quantitiesOf, rankedQuantity } from './quantities.ts';
import { rolesOf } from './roles.ts';

export type Ranked = Compared & { ranking: Ranking };

export interface DesignRow {
  name: string;
  /** By result. */
  entries: (RankedDesign | undefined)[];
}

export interface SettingRow {
  label: string;
  values: (string | undefined)[];
}

/** By the best place that any result gives a design, so that every pick comes first. */
export function designRowsOf(results: Ranked[]): DesignRow[] {
  const rows = new Map<string, DesignRow>();
  const longest = Math.max(0, ...results.map(({ ranking }) => ranking.designs.length));
  for (let place = 0; place < longest; place++) {
    results.forEach(({ ranking }, at) => {
      const design = ranking.designs[place];
      if (!design) return;
      if (!rows.has(design.name)) rows.set(design.name, { name: design.name, entries: [] });
      rows.get(design.name)!.entries[at] = design;
    });
  }
  return [...rows.values()];
}

export function designColumns(results: Ranked[]): Column<DesignRow>[] {
  return [
    { label: 'Design', isKey: true, cell: ({ name }) => name },
    ...results.map((result, at): Column<DesignRow> => {
      const ranked = rankedQuantity(result.ranking);
      const { of, labels } = rolesOf(result.ranking);
      return {
        label: `#${numberOf(result)} ${ranked.label}`,
        numeric: true,
        cell({ entries: { [at]: design } }) {
          if (!design) return '–';
          return (of(design) === 'other' ? '' : `${labels[of(design)]} · `) + formatFigure(ranked, design);
        },
        detail: ({ entries: { [at]: design } }) => (design ? formatInterval(ranked, design) : 'not in it'),
      };
    }),
  ];
}

/** The labels of the quantities that two or more of the results hold in one unit, ranked ones first. */
export function sharedQuantities(results: Ranked[]): string[] {
  const held = results.map(({ ranking }) => quantitiesOf(ranking).map(({ label }) => label));
  const labels = new Set([...held.map(([ranked]) => ranked), ...held.flat()]);
  return [...labels].filter((label) => held.filter((own) => own.includes(label)).length > 1);
}

export function differingSettings(records: Compared[]): SettingRow[] {
  const rowsOf = (maps: (Map<string, string> | undefined)[]): SettingRow[] =>
    [...new Set(maps.flatMap((map) => [...(map?.keys() ?? [])]))].map((label) => ({
      label,
      values: maps.map((map) => map?.get(label)),
    }));
  const settings = rowsOf(
    records.map((record) => new Map(record.settings.map(({ label, value }) => [label, value]))),
  );
  // That a design is absent shows design by design. One name for two different designs would not.
  const designs = rowsOf(records.map((record) => record.designs))
    .filter(({ values }) => new Set(values.filter((value) => value !== undefined)).size > 1)
    .map(({ label, values }) => ({ label: `Design "${label}"`, values }));
  return [...settings.filter(({ values }) => new Set(values).size > 1), ...designs];
}

export function settingColumns(records: Compared[]): Column<SettingRow>[] {
  return [
    { label: 'Setting', isKey: true, cell: ({ label }) => label },
    ...records.map((record, at): Column<SettingRow> => ({
      label: `#${numberOf(record)}`,
      cell: ({ values }) => values[at] ?? '–',
    })),
  ];
}
