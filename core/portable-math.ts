// `Math.exp`, `Math.log`, `**` and their like differ in the last bit between JavaScript engines, and between versions of
// one. These are plain arithmetic, so a run or a cloud made in the window verifies on the command line.
export { default as atan2 } from '@stdlib/math-base-special-atan2';
export { default as exp } from '@stdlib/math-base-special-exp';
export { default as log } from '@stdlib/math-base-special-ln';
export { default as log1p } from '@stdlib/math-base-special-log1p';
export { default as pow } from '@stdlib/math-base-special-pow';
export { default as sin } from '@stdlib/math-base-special-sin';

/** A vector's length. Its squares may lie beyond the range of a double. */
export function lengthOf(vector: readonly number[]): number {
  const unit = vector.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0) || 1;
  return unit * Math.sqrt(vector.reduce((sum, value) => sum + (value / unit) * (value / unit), 0));
}
