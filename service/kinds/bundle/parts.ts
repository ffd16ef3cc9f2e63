import { inputError } from '../../../core/errors.ts';
import { FIELDS, widthOf, type PackedRuns } from '../../../core/simulation/blocks.ts';
import { LARGEST_VALUE } from '../../../core/simulation/run.ts';
import { parse, type Path } from '../../../core/spec/parse.ts';
import type { AnalysisState } from '../../store/analyses.ts';
import { toNumbers } from '../../store/attachments.ts';
import { upgradeRuns } from '../../store/format-1.ts';
import type { RecordKind } from '../../store/record.ts';
import type { Store } from '../../store/store.ts';
import { kindOf } from '../table.ts';
import type { Part } from './format.ts';

/** The kinds that each type of part can belong to. */
const OWNERS: Record<Part['type'], RecordKind[]> = {
  analysis: ['experiment'],
  runs: ['experiment', 'calibration'],
  'failed-try': ['experiment', 'calibration'],
  attachment: ['ranking', 'cloud'],
};

/** The state with its spec checked and filled in. Its result and details are stored as they came. */
export function checkState<State extends AnalysisState>(kind: RecordKind, state: State, path: Path): State {
  const { contents } = kindOf({ kind });
  parse(contents.result.nullable(), state.result, [...path, 'result']);
  parse(contents.details.nullable(), state.details, [...path, 'details']);
  return { ...state, spec: contents.spec(state.spec) };
}

export function addPart(
  store: Store,
  { id, kind }: { id: number; kind: RecordKind },
  part: Part,
  path: Path,
): void {
  if (!OWNERS[part.type].includes(kind))
    throw inputError(`It holds a part of the type "${part.type}", which no ${kind} has.`);
  switch (part.type) {
    case 'analysis':
      if (part.status === 'running') throw inputError('An earlier analysis cannot be running.');
      return store.analyses.add(id, checkState(kind, part, path));
    case 'runs': {
      const { design, first, runs, program } = part;
      return store.runs.add(id, { design, first, count: runs.length, program, ...packRows(part) });
    }
    case 'failed-try':
      return store.failedTries.add(id, part);
    case 'attachment': {
      const bytes = Buffer.from(part.base64, 'base64');
      if (bytes.length % Float64Array.BYTES_PER_ELEMENT !== 0)
        throw inputError('An attachment is cut short.');
      return store.attachments.put(id, part.name, part.part, toNumbers(bytes));
    }
  }
}

function packRows({ outputs, runs, first }: Extract<Part, { type: 'runs' }>): PackedRuns {
  const width = outputs ? widthOf({ outputs }) : runs[0].length === 6 ? 6 : 3;
  const odd = runs.findIndex((row) => row.length !== width);
  if (odd >= 0) throw inputError(`Run ${first + odd} has ${runs[odd].length} numbers in place of ${width}.`);
  if (new Set(outputs).size !== (outputs?.length ?? 0)) throw inputError(`Run ${first} has an output twice.`);
  const packed = outputs ? { outputs, numbers: Float64Array.from(runs.flat()) } : upgradeRuns(runs);
  for (let at = 0; at < packed.numbers.length; at += FIELDS.length) {
    const [count, mean, squares] = [packed.numbers[at], packed.numbers[at + 1], packed.numbers[at + 2]];
    const isPossible =
      Number.isSafeInteger(count) &&
      count >= 0 &&
      Math.abs(mean) <= 2 * LARGEST_VALUE &&
      squares >= 0 &&
      squares <= count * (4 * LARGEST_VALUE) ** 2;
    if (!isPossible)
      throw inputError(`Run ${first + Math.floor(at / widthOf(packed))} holds numbers that no run can give.`);
  }
  return packed;
}
