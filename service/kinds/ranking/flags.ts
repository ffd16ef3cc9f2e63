import { quoteForShell } from '../../files/shell.ts';
import type { ReadingOptions } from './options.ts';

/** The flags that add `options` to a command that already has `given`. */
export function flagsOf(options: ReadingOptions, given: ReadingOptions = {}): string {
  const flags = Object.entries(options).flatMap(([flag, values]) => {
    const before: unknown[] = [given[flag as keyof ReadingOptions]].flat();
    return [values ?? []]
      .flat()
      .filter((value) => value !== false && !before.includes(value))
      .map((value) => (value === true ? `--${flag}` : `--${flag} ${quoteForShell(String(value))}`));
  });
  return flags.join(' ');
}
