import { inputError, type Warning } from '../../core/errors.ts';
import { LIMITS } from '../../core/spec/limits.ts';
import { decodeText } from './decode.ts';
import { parseJson } from './json.ts';
import { readLimited, tooLarge } from './read.ts';

const WHAT = 'experiment, cloud or track file';

/** What an experiment, cloud or track file holds, not yet checked against its schema. */
export async function readSpecFile(path: string, warn?: (warning: Warning) => void): Promise<unknown> {
  return parseSpecBytes(await readLimited(path, LIMITS.specFileBytes, WHAT), path, warn);
}

/** `warn` hears of a code page that had to be guessed. */
export async function parseSpecBytes(
  bytes: Buffer,
  label: string,
  warn?: (warning: Warning) => void,
): Promise<unknown> {
  const { text, guess } = await decodeText(bytes, label);
  const value = parseSpecText(text, label);
  if (guess) warn?.({ ...guess, message: `${guess.message}.` });
  return value;
}

/** JSON with comments and trailing commas. `label` names the text in messages. */
export function parseSpecText(text: string, label: string): unknown {
  if (text.length > LIMITS.specFileBytes) throw tooLarge(label, LIMITS.specFileBytes, WHAT);
  const value = parseJson(text, label);
  if (value === undefined) throw inputError(`${label} is empty; it must hold a JSON object in { }`);
  return value;
}
