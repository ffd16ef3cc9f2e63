/** Users' text may hold control characters, which a terminal would obey. */
export function printable(text: string, { keepLines = false } = {}): string {
  return text.replace(/\p{Cc}/gu, (character) => (keepLines && character === '\n' ? character : ' '));
}
