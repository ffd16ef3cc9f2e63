import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { inputError } from '../../../core/errors.ts';
import { LIMITS } from '../../../core/spec/limits.ts';
import { parseJson } from '../../files/json.ts';
import { decodeText } from '../../files/decode.ts';
import { readLimited, tooLarge } from '../../files/read.ts';
import { LineCutter } from '../../files/lines.ts';
import { BUNDLE_FORMAT, BUNDLE_VERSION, PARTS_CLOSING, PARTS_OPENING } from './format.ts';

export interface UncheckedBundle {
  version: number;
  record: unknown;
  parts: Iterable<unknown> | AsyncIterable<unknown>;
}

const WHAT = 'bundle that was laid out anew after its export';

/** A bundle of any size reads line by line if it is laid out as it was written. A smaller one may have been reformatted. */
export async function readBundle(path: string): Promise<UncheckedBundle> {
  const size = (await stat(path).catch(() => null))?.size ?? 0;
  if (size <= LIMITS.dataFileBytes) {
    const { text } = await decodeText(await readLimited(path, LIMITS.dataFileBytes, WHAT), path);
    return checkHead(parseJson(text, path), path);
  }
  const lines = linesOf(path);
  const head: string = (await lines.next()).value ?? '';
  if (!head.endsWith(PARTS_OPENING)) {
    await lines.return(undefined);
    throw tooLarge(path, LIMITS.dataFileBytes, WHAT);
  }
  return { ...checkHead(parseJson(head + PARTS_CLOSING, path), path), parts: partsOf(lines, path) };
}

function checkHead(content: unknown, path: string): UncheckedBundle {
  const { format, version, record, parts } = (content ?? {}) as Record<string, unknown>;
  if (format !== BUNDLE_FORMAT || typeof version !== 'number' || !Array.isArray(parts)) {
    throw inputError(
      `${path} is not a sigmabench bundle. A bundle comes from exporting to .json; an experiment file is for \`run\`, and a cloud file for \`sample\`.`,
      undefined,
      { fault: 'not-a-bundle' },
    );
  }
  if (version > BUNDLE_VERSION) {
    throw inputError(
      `${path} was written by a newer version of sigmabench (format ${version}; this one reads up to ${BUNDLE_VERSION}). Upgrade sigmabench.`,
    );
  }
  return { version, record, parts };
}

async function* linesOf(path: string): AsyncGenerator<string> {
  const lines: string[] = [];
  const cutter = new LineCutter(LIMITS.dataFileBytes, {
    line: (text) => lines.push(text),
    overflow: () => {
      throw tooLarge(path, LIMITS.dataFileBytes, WHAT);
    },
  });
  for await (const chunk of createReadStream(path, { highWaterMark: 2 ** 20 })) {
    cutter.push(chunk as Buffer);
    yield* lines.splice(0);
  }
  cutter.flush();
  yield* lines;
}

async function* partsOf(lines: AsyncIterable<string>, path: string): AsyncGenerator<unknown> {
  for await (const line of lines) {
    if (line === PARTS_CLOSING) return;
    yield parseJson(line.replace(/,$/, ''), path);
  }
  throw inputError(`${path} is cut short. Copy or export it again.`);
}
