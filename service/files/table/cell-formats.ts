import { attributeOf, elementsOf } from './xml.ts';

/** How a cell's format shows its number of days. */
export type Shown = 'date' | 'duration' | undefined;

/** The formats that a workbook need not spell out (ECMA-376, 18.8.30). */
const BUILT_IN_DURATIONS = [20, 21, 45, 46, 47];
const isBuiltInDate = (id: number): boolean =>
  (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);

/** By the cell's style number. */
export function formatsIn(styles: string): Shown[] {
  const within = (list: string, name: string): string[] =>
    elementsOf(elementsOf(styles, list)[0]?.inner ?? '', name).map(({ attributes }) => attributes);
  const codes = new Map(
    within('numFmts', 'numFmt').map((format) => [
      attributeOf(format, 'numFmtId'),
      attributeOf(format, 'formatCode'),
    ]),
  );
  return within('cellXfs', 'xf').map((style) => {
    const id = attributeOf(style, 'numFmtId');
    const code = codes.get(id);
    if (code !== undefined) return shownBy(code);
    return BUILT_IN_DURATIONS.includes(Number(id))
      ? 'duration'
      : isBuiltInDate(Number(id))
        ? 'date'
        : undefined;
  });
}

function shownBy(code: string): Shown {
  // Quoted text, escaped signs, colours and locales say nothing.
  const signs = code.slice(0, 255).replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, '');
  if (/[dy]|am\/pm|a\/p/i.test(signs)) return 'date';
  if (/[hs]|\[m/i.test(signs)) return 'duration';
  return /m/i.test(signs) ? 'date' : undefined;
}

const SECONDS_A_DAY = 86_400;

export function secondsOf(days: number): number {
  // The last digits are only the rounding of a day's fraction.
  return Number((days * SECONDS_A_DAY).toPrecision(14));
}

export function dateOf(days: number, isFrom1904: boolean): string {
  const sinceUnix = days - (isFrom1904 ? 24_107 : 25_569);
  const date = new Date(Math.round(sinceUnix * SECONDS_A_DAY * 1000));
  return date.toJSON()?.replace('T00:00:00.000Z', '') ?? '#NUM!';
}
