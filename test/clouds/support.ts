import { readFileSync } from 'node:fs';
import { expect } from 'vitest';

export const disc = (count) => ({ seed: '1', count, region: { kind: 'ball', dimension: 2 } });

export const corrected = (source) => ({
  seed: '1',
  region: {
    kind: 'gaussian',
    mean: [0, 0],
    covariance: [
      [4, 1],
      [1, 1],
    ],
    source,
  },
});

/** Starts a cloud, waits for it and gives its record. */
export async function drawCloud(service, input) {
  const { id } = await service.call('cloud.start', input);
  expect(await service.call('job.wait', { id })).toEqual({ status: 'finished', failure: null });
  return service.call('record.get', { id });
}

/** Reads a file by the description of version 1.0 in NumPy's `numpy.lib.format`. */
export function readNpy(path) {
  const bytes = readFileSync(path);
  expect([...bytes.subarray(0, 8)]).toEqual([0x93, ...Buffer.from('NUMPY'), 1, 0]);
  const start = 10 + bytes.readUInt16LE(8);
  expect(start % 64).toBe(0);
  const header = /^\{'descr': '<f8', 'fortran_order': False, 'shape': \((\d+), (\d+)\), \} *\n$/;
  const shape = header
    .exec(bytes.toString('latin1', 10, start))
    .slice(1)
    .map(Number);
  expect(bytes.length - start).toBe(8 * shape[0] * shape[1]);
  return { shape, numbers: new Float64Array(new Uint8Array(bytes.subarray(start)).buffer) };
}

export function readCsv(path) {
  const [header, ...lines] = readFileSync(path, 'utf8').split('\n');
  expect(lines.pop()).toBe('');
  return { header, numbers: Float64Array.from(lines.flatMap((line) => line.split(',').map(Number))) };
}

/** Comparing bytes is far quicker than `toEqual` on millions of numbers. */
export const areSame = (a, b) => Buffer.from(a.buffer).equals(Buffer.from(b.buffer));
