import { isText } from './cells.ts';

interface Word {
  text: string;
  start: number;
  end: number;
}

/**
 * Splits lines at spaces. Spaces cannot show an empty cell, so a line with too few cells is placed by the
 * full line before it: by one space for each empty cell, or by lying under its columns. Else it stays short.
 */
export function createSpaceSplitter(
  atGaps: boolean,
  mostCells: number,
): (line: string) => { cells: string[] } {
  const pattern = atGaps ? /\S+(?: \S+){0,50}/g : /"([^"]*(?:(?:""|(?<=\\)")[^"]*){0,50})"(?!\S)|\S+/g;
  let full: Word[] = [];

  return (line) => {
    const words: Word[] = [];
    pattern.lastIndex = 0;
    for (let match; words.length < mostCells && (match = pattern.exec(line));) {
      words.push({
        text: match[1]?.replace(/["\\]"/g, '"') ?? match[0],
        start: match.index,
        end: pattern.lastIndex,
      });
    }
    const cells = words.map(({ text }) => text);
    if (words.length === 0 || /^[#%]/.test(cells[0])) return { cells };
    if (words.length < full.length && !cells.every(isText)) {
      const placed = bySingleSpaces(words, line, full) ?? byAlignment(words, full);
      if (placed) return { cells: placed };
      // Names above numbers are a header or a title, and what stood before them says nothing of the columns.
      if (!full.some(({ text }) => isText(text))) return { cells };
    }
    full = words;
    return { cells };
  };
}

function bySingleSpaces(words: Word[], line: string, full: Word[]): string[] | undefined {
  if (full[0].start > 0 || full.some(({ start }, at) => at > 0 && start !== full[at - 1].end + 1))
    return undefined;
  const cells: string[] = [];
  let next = 0;
  for (const { text, start, end } of words) {
    if (start - next > full.length) return undefined;
    cells.push(...Array<string>(start - next).fill(''), text);
    next = end + 1;
  }
  const trailing = line.length - (line.endsWith('\r') ? 1 : 0) - next + 1;
  return cells.length + trailing === full.length ? full.map((_, at) => cells[at] ?? '') : undefined;
}

function byAlignment(words: Word[], full: Word[]): string[] | undefined {
  if (!full.some(({ start }, at) => at > 0 && start > full[at - 1].end + 1)) return undefined;
  const cells = full.map(() => '');
  let column = 0;
  for (const { text, start, end } of words) {
    while (column < full.length && full[column].end <= start) column++;
    if (column === full.length || full[column].start >= end || full[column + 1]?.start < end)
      return undefined;
    cells[column++] = text;
  }
  return cells;
}
