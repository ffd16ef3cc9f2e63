import { InvalidArgumentError, Option } from 'commander';

export function toNumber(text: string): number {
  const value = Number(text);
  if (text.trim() === '' || !Number.isFinite(value))
    throw new InvalidArgumentError('Give a number, such as 1000 or 0.95.');
  return value;
}

export const numeric = (flags: string, help: string): Option => new Option(flags, help).argParser(toNumber);

/** A flag that may be given several times. */
export function repeated(flags: string, help: string): Option {
  return new Option(flags, help).argParser((text: string, earlier: string[] = []) => [...earlier, text]);
}
