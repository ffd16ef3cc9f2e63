import type { Failure } from '../errors.ts';
import { fault } from './experiment-fields.ts';
import type { OutputTable } from './outputs.ts';
import { quote, suggest, type Path } from './parse.ts';

interface Measure {
  output?: string;
  metric: string;
}

/** Where the question asks for something that the simulator cannot give. */
export function outputFaults(
  selection: Measure & { constraints?: readonly Measure[] },
  table: OutputTable,
): Failure[] {
  return [
    ...measureFaults(selection, table, ['selection']),
    ...(selection.constraints ?? []).flatMap((constraint, index) =>
      measureFaults(constraint, table, ['selection', 'constraints', index]),
    ),
  ];
}

function measureFaults({ output, metric }: Measure, table: OutputTable, at: Path): Failure[] {
  const name = output ?? table.default;
  if (!Object.hasOwn(table.known, name)) {
    if (table.isOpen || output === undefined) return [];
    const hint = suggest(name, Object.keys(table.known));
    return [fault([...at, 'output'], `the simulator has no output ${quote(name)}; ${hint}`)];
  }
  if (!table.known[name].rmsOnly || metric === 'rms') return [];
  const message = `${quote(name)} keeps only a sum of squares, so it has no ${quote(metric)}; use the metric "rms", or another output`;
  return [fault([...at, 'metric'], message)];
}
