// `Math.exp`, `Math.log` and `Math.sin` differ in the last bit between JavaScript engines, and between versions of one.
// These are plain arithmetic, so a run made in the window verifies on the command line.
export { default as exp } from '@stdlib/math-base-special-exp';
export { default as log } from '@stdlib/math-base-special-ln';
export { default as sin } from '@stdlib/math-base-special-sin';
