const [NEWLINE, QUOTE, ZERO, NINE] = [...'\n"09'].map((character) => character.charCodeAt(0));

export function countLines(text: string): number {
  let count = 1;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

export function hasMoreRows(text: string, limit: number): boolean {
  if (text.length < 2 * limit) return false;
  const lineWithDigit = /\d[^\n]*/g;
  let count = 0;
  while (count <= limit && lineWithDigit.test(text)) count++;
  return count > limit;
}

export function hasMoreCells(text: string, delimiter: string, limit: number, unused: number): boolean {
  if (text.length < 2 * limit) return false;
  const separator = delimiter.charCodeAt(0);
  let [count, inRow, isCounted, isQuoted] = [0, 0, false, false];
  for (let at = 0; at < text.length && count <= limit; at++) {
    const code = text.charCodeAt(at);
    if (code >= ZERO && code <= NINE) {
      if (!isCounted && ++inRow > unused) count++;
      isCounted = true;
    } else if (code === NEWLINE) {
      inRow = 0;
      isCounted = isQuoted = false;
    } else if (code === QUOTE) isQuoted = !isQuoted;
    else if (code === separator && !isQuoted) isCounted = false;
  }
  return count > limit;
}
