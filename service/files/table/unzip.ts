import { inflateRawSync } from 'node:zlib';
import { Unzip, unzipSync, type AsyncFlateStreamHandler, type Unzipped } from 'fflate';
import { LIMITS } from '../../../core/spec/limits.ts';
import { tooLarge } from '../read.ts';

/** The XML parts of a workbook. A zip file may lie about its sizes, so what really inflates is measured too. */
export function unzipWorkbook(bytes: Uint8Array, label: string): Unzipped {
  let declared = 0;
  unzipSync(bytes, {
    filter: ({ originalSize }) => {
      declared += originalSize;
      return false;
    },
  });
  if (declared > LIMITS.dataFileBytes || inflatesPast(bytes, LIMITS.dataFileBytes)) {
    throw tooLarge(`${label}, once unzipped,`, LIMITS.dataFileBytes, 'data file');
  }
  return unzipSync(bytes, { filter: ({ name }) => /\.(?:xml|rels)$/.test(name) });
}

function inflatesPast(bytes: Uint8Array, limit: number): boolean {
  let room = limit;

  /** Node's zlib stops at a given size, and is several times quicker than fflate's own decoder. */
  class Measure {
    static compression = 8;
    ondata: AsyncFlateStreamHandler = () => {};
    private readonly chunks: Uint8Array[] = [];

    push(chunk: Uint8Array, isLast: boolean): void {
      this.chunks.push(chunk);
      if (!isLast || room < 0) return;
      try {
        room -= inflateRawSync(Buffer.concat(this.chunks), { maxOutputLength: room + 1 }).length;
      } catch (error) {
        // Other damage is reported when the part is read.
        if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') room = -1;
      }
    }
  }

  const archive = new Unzip((part) => {
    part.ondata = () => {};
    if (part.compression === Measure.compression) part.start();
  });
  archive.register(Measure);
  archive.push(bytes, true);
  return room < 0;
}
