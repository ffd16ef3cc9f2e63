import { standsAlone, valuesIn } from '../numbers.ts';
import { append, PAUSE_MS, type Printout } from './printout.ts';

const OMITTED = /^ \[ reached .*max\.print/;
const USUAL_WIDTH = 80;
/** `options(width)` is seldom set below this, so a shorter first line has not been wrapped. */
const LEAST_WIDTH = 40;

/** From this length on, a line may follow which says that R has left values out. */
const LEAST_MAX_PRINT = 1000;

const leavesRoom = (line: string, columns: number, width: number): boolean =>
  line.length + line.length / columns <= width;

/** Where the words of a line end. R aligns a value's end with its heading's. */
const endsOf = (line: string): number[] => [...line.matchAll(/\S(?= |$)/g)].map(({ index }) => index);

/** `[1] 0.53`, and further lines that each start with the place of their first value. */
export function rVector(): Printout {
  let columns = 0;
  let waitMs = Infinity;
  return {
    values: [],
    get waitMs() {
      return waitMs;
    },
    take(line) {
      if (OMITTED.test(line)) {
        if (columns === 0) this.isTail = true;
        waitMs = 0;
        return (this.isAbridged = true);
      }
      const [, padding, place, rest] = /^( *)\[(\d+)\] (.*)$/.exec(line) ?? [];
      const values = rest === undefined ? undefined : valuesIn(rest);
      if (!values?.length || (columns > 0 && Number(place) !== this.values.length + 1)) return false;
      if (columns === 0 && place !== '1') this.isTail = true;
      // A first place that is padded has a longer one to come.
      const isLast =
        columns > 0 ? values.length < columns : !padding && leavesRoom(line, values.length, LEAST_WIDTH);
      columns ||= values.length;
      append(this.values, values);
      waitMs = isLast && this.values.length < LEAST_MAX_PRINT ? 0 : PAUSE_MS;
      return true;
    },
  };
}

/** Rows such as `[2,] 0.1 0.2` under a heading, in as many blocks as its columns and slices need. */
export function rMatrix(): Printout {
  /** The ends of the last heading of numbered columns; absent where the columns have names. */
  let heading: string | undefined;
  let hasSlices = false;
  let hasRows = false;
  return {
    values: [],
    get waitMs() {
      if (this.isAbridged) return 0;
      return this.values.length > 0 ? PAUSE_MS : Infinity;
    },
    take(line) {
      if (hasRows && OMITTED.test(line)) return (this.isAbridged = true);
      if (/^, , \S/.test(line)) return (hasSlices = true);
      if (line === '') return hasSlices;
      const [, firstColumn] = /^ +\[,(\d+)\][ \d,[\]]*$/.exec(line) ?? [];
      if (firstColumn) {
        if (firstColumn === '1' && hasRows && !hasSlices) return false;
        if (firstColumn !== '1' && !hasRows) this.isTail = true;
        heading = endsOf(line).join();
        return true;
      }
      const [, label, rest] = /^ *(\S+) +(\S.*)$/.exec(line) ?? [];
      // A row with a name is known by lining up with the heading.
      const isRow =
        /^\[\d+,\]$/.test(label) || (rest !== undefined && endsOf(line).slice(1).join() === heading);
      const values = isRow ? valuesIn(rest) : undefined;
      if (values) {
        append(this.values, values);
        return (hasRows = true);
      }
      // The names of further columns.
      return hasRows && heading === undefined && line.startsWith('    ') && !standsAlone(line);
    },
  };
}

/** A line of names over a line of values, aligned, and each ending in a space. */
export function rNamedVector(): Printout {
  let names: string | undefined;
  let waitMs = Infinity;
  return {
    values: [],
    get waitMs() {
      return waitMs;
    },
    take(line) {
      if (!/\S $/.test(line) || line.length > USUAL_WIDTH + 1) return false;
      const values = valuesIn(line);
      if (names === undefined) {
        if (values || /^[[({]/.test(line)) return false;
        [names, waitMs] = [line, Infinity];
        return true;
      }
      if (!values || endsOf(line).join() !== endsOf(names).join()) return false;
      append(this.values, values);
      names = undefined;
      waitMs = leavesRoom(line, values.length, USUAL_WIDTH) ? 0 : PAUSE_MS;
      return true;
    },
  };
}

/** `$cost` over `[1] 3.1`. It gives no values, so that a list's last entry does not pass for the answer. */
export function rListEntry(): Printout {
  let lines = 0;
  let waitMs = Infinity;
  return {
    values: [],
    get waitMs() {
      return waitMs;
    },
    take(line) {
      if (lines === 0 ? !/^(\$[\w.`]\S*|\[\[\d+\]\])$/.test(line) : !/^( *\[\d+\] |$)/.test(line))
        return false;
      if (line === '' && lines === 1) return false;
      lines++;
      if (line === '') waitMs = 0;
      return true;
    },
  };
}
