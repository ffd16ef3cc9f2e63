import { BRACKETS_AND_COMMAS, standsAlone, unwrap, valuesIn } from '../numbers.ts';
import { append, type Printout } from './printout.ts';

const GAP = /\.\.\.(?: \d+ more items?)?/g;
const STRING = /"[^"\\]*(?:\\.[^"\\]*)*"?|'[^'\\]*(?:\\.[^'\\]*)*'?/g;

/** The depth after the text, or undefined if it goes on past its last bracket. */
function depthAfter(text: string, depth: number): number | undefined {
  for (const { 0: bracket, index } of text.matchAll(/[[\](){}]/g)) {
    depth += '[({'.includes(bracket) ? 1 : -1;
    if (depth <= 0 && text.slice(index + 1).trim()) return undefined;
  }
  return depth;
}

/** Whatever wraps its lines indents them, so a line at the margin is something new. */
const goesOn = (line: string): boolean => /^(\s|[\])}]|$)/.test(line);

/** An array from NumPy, Python or Node: `np.float64(0.53)`, `array([1. , 2.5])`, `[[1. 2.]` and its further rows. */
export function bracketedArray(): Printout {
  let depth = 0;
  return {
    values: [],
    get waitMs() {
      return depth > 0 ? Infinity : 0;
    },
    take(line) {
      const text = unwrap(line);
      if (depth > 0 ? !goesOn(line) : !/^\s*[[(]/.test(text)) return false;
      const whole = text.replace(GAP, '');
      const values = valuesIn(whole, BRACKETS_AND_COMMAS);
      const next = values && depthAfter(text, depth);
      // Such as "[...]", with which programs show that they are busy.
      if (!values || next === undefined || (depth === 0 && whole !== text && values.length === 0))
        return false;
      depth = next;
      append(this.values, values);
      if (whole !== text) this.isAbridged = true;
      return true;
    },
  };
}

/** An object spread over several lines, as by `indent=2`, `pprint` or Node. Its text is read once it is whole. */
export function spreadObject(): Printout {
  let depth = 0;
  let wantsKey = false;
  return {
    values: [],
    get waitMs() {
      return depth > 0 ? Infinity : 0;
    },
    take(line) {
      if (depth > 0 ? !goesOn(line) : !/^\{(.*[,[])?$/.test(line.trim())) return false;
      const text = line.trim();
      // A value cannot stand where a key must, so the open brace was a log's, and this may be the answer.
      if (wantsKey && standsAlone(text)) return false;
      const next = depthAfter(text.replace(STRING, ''), depth);
      if (next === undefined) return false;
      depth = next;
      if (text) wantsKey = depth === 1 && !text.endsWith(':');
      return true;
    },
  };
}
