/** Shared memory for threads to fill. A few buffers serve all blocks, where copies would pile up as garbage. */
export interface SharedBuffers {
  lend(): SharedArrayBuffer;
  /** Hands the buffer that has been out longest to `read`, and then takes it back. */
  collect(read: (buffer: SharedArrayBuffer) => void | Promise<void>): Promise<void>;
}

export function sharedBuffers(bytes: number): SharedBuffers {
  const lent: SharedArrayBuffer[] = [];
  const spare: SharedArrayBuffer[] = [];
  return {
    lend() {
      const buffer = spare.pop() ?? new SharedArrayBuffer(bytes);
      lent.push(buffer);
      return buffer;
    },
    async collect(read) {
      const buffer = lent.shift()!;
      await read(buffer);
      spare.push(buffer);
    },
  };
}
