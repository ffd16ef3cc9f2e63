import { inflateRawSync } from 'node:zlib';
import { Unzip, unzipSync, type AsyncFlateStreamHandler } from 'fflate';
import { LIMITS } from '../../../core/spec/limits.ts';
import { tooLarge } from '../read.ts';

const XML_PART = /\.(?:xml|rels)$/;

/** The XML parts of a workbook. A zip file may lie about its sizes, so what really inflates is measured too. */
export function unzipWorkbook(bytes: Uint8Array, label: string): Record<string, Uint8Array> {
  let declared = 0;
  unzipSync(bytes, {
    filter: ({ originalSize }) => {
      declared += originalSize;
      return false;
    },
  });
  const inflated = declared <= LIMITS.dataFileBytes && inflateWithin(bytes, LIMITS.dataFileBytes);
  if (!inflated) throw tooLarge(`${label}, once unzipped,`, LIMITS.dataFileBytes, 'data file');
  const whole: Record<string, Uint8Array> = {};
  const rest = unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (!XML_PART.test(name)) return false;
      const part = inflated.get(name);
      if (part?.length !== originalSize) return true;
      whole[name] = part;
      return false;
    },
  });
  return { ...whole, ...rest };
}

/** The parts that inflate without fault, or null if they pass the limit. */
function inflateWithin(bytes: Uint8Array, limit: number): Map<string, Uint8Array> | null {
  const parts = new Map<string, Uint8Array>();
  let room = limit;

  /** Node's zlib stops at a given size, and is several times quicker than fflate's own decoder. */
  class Inflater {
    static compression = 8;
    ondata: AsyncFlateStreamHandler = () => {};
    private readonly chunks: Uint8Array[] = [];
    private readonly name: string;

    constructor(name: string) {
      this.name = name;
    }

    push(chunk: Uint8Array, isLast: boolean): void {
      this.chunks.push(chunk);
      if (!isLast || room < 0) return;
      try {
        const part = inflateRawSync(Buffer.concat(this.chunks), { maxOutputLength: room + 1 });
        room -= part.length;
        parts.set(this.name, part);
      } catch (error) {
        // Other damage is reported when the part is read.
        if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') room = -1;
      }
    }
  }

  const archive = new Unzip((part) => {
    part.ondata = () => {};
    if (part.compression === Inflater.compression) part.start();
  });
  archive.register(Inflater);
  archive.push(bytes, true);
  return room < 0 ? null : parts;
}
