/** A word of a command that is printed for the user to copy. */
export function quoteForShell(word: string): string {
  if (/^[\w./:=-]+$/.test(word)) return word;
  return process.platform === 'win32'
    ? `"${word.replaceAll('"', '""')}"`
    : `'${word.replaceAll("'", "'\\''")}'`;
}
