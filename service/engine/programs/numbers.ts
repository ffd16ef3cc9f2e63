const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)([ed][+-]?\d+)?$/i;
const NO_NUMBER = /^[+-]?(nan(\(\w*\))?|inf(inity)?|na|null|none|undefined)$/i;
const TRUTH = /^(np\.)?(?:(true)|false)_?$/i;

/** NumPy's and PyTorch's wrappers round a value, and their notes after it. */
const WRAPPER = /\b(?:(?:np|numpy)\.)?(?:array|matrix|tensor|float\d+|u?int\d+|longdouble)\(/g;
const NOTE = /,\s*(?:dtype=[\w.]+|shape=\([\d, ]*\))/g;

/** A word's number, NaN for "NaN" and its like, or undefined. */
function numberOf(word: string): number | undefined {
  if (NUMBER.test(word)) return Number(word.replace(/d/i, 'e'));
  return NO_NUMBER.test(word) ? NaN : undefined;
}

/** As `numberOf`, with a truth value as 1 or 0. */
export function valueOf(word: string): number | undefined {
  const truth = TRUTH.exec(word);
  return truth ? Number(truth[2] !== undefined) : numberOf(word);
}

export function valuesOf(words: string[], read = valueOf): number[] | undefined {
  const values = words.map(read);
  return values.includes(undefined) ? undefined : (values as number[]);
}

/** The numbers of a line that holds nothing else, but for one pair of brackets round them. */
export function plainNumbers(line: string): number[] | undefined {
  const inner = /^[[(](.*)[\])]$/s.exec(line)?.[1].trim() ?? line;
  return valuesOf(inner === '' ? [] : inner.replace(/[,;]$/, '').split(/[\s,;]+/), numberOf);
}

/** What stands between the brackets, commas and wrappers of a value that Python or Node printed. */
export function wordsInside(text: string): string[] {
  return (
    text
      .replace(NOTE, '')
      .replace(WRAPPER, '(')
      .match(/[^\s,;[\]()]+/g) ?? []
  );
}
