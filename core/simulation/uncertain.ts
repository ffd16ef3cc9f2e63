import { deriveKey, type Key } from '../random/key.ts';
import { pointsOf } from '../sampling/points.ts';
import { columnsOf, entriesOf } from '../spec/designs-points.ts';
import type { Entry, Fields } from '../spec/designs-space.ts';
import { schemaOf, spaceFor, type ExperimentSpec } from '../spec/experiment.ts';
import { createStretcher, keyOf } from '../spec/uncertain.ts';

/** What the runs draw: a pure function of the seed, the design's name and scale, and the run. */
export interface DrawnInputs {
  /** A heading for each number: `mass`, or `delta.0` where one name gets the whole point. */
  columns: string[];
  of(design: number, run: number): number[];
  /** The same numbers, as the parameters that they set. */
  entries(design: number, run: number): Entry[];
}

/** Null for an experiment without uncertain inputs. */
export function drawnInputs(spec: ExperimentSpec): DrawnInputs | null {
  const { seed, uncertain: inputs, selection } = spec;
  if (!inputs) return null;
  const designs = spec.designs as ({ name: string } & Fields)[];
  const space = spaceFor(spec);
  const draws = inputs.map((input) => {
    const { pointAt } = pointsOf(input.region);
    const stretch = createStretcher(input);
    const common = keyOf(seed, input);
    const keys = new Map<number, Key>();
    return (design: number, run: number): number[] => {
      const own = designs[design];
      if (!selection.commonRandomNumbers && !keys.has(design))
        keys.set(design, deriveKey(common, 'design', own.name));
      const factor = input.scale === undefined ? 1 : (space.read(own, input.scale) as number);
      return stretch(pointAt(keys.get(design) ?? common, run), factor);
    };
  });
  return {
    columns: inputs.flatMap(columnsOf),
    of: (design, run) => draws.flatMap((draw) => draw(design, run)),
    entries: (design, run) => draws.flatMap((draw, at) => entriesOf(inputs[at], draw(design, run))),
  };
}

/**
 * Each run's own design, with what it drew in place, or null where a built-in simulator cannot take that.
 * Null for an experiment without uncertain inputs.
 */
export function createRunDesigns<Spec extends ExperimentSpec>(
  spec: Spec,
): ((design: number, run: number) => Spec['designs'][number] | null) | null {
  const inputs = drawnInputs(spec);
  if (!inputs) return null;
  const space = spaceFor(spec);
  const { problem } = schemaOf(spec);
  return (design, run) => {
    const drawn = space.write(spec.designs[design], inputs.entries(design, run));
    return drawn.ok && !problem?.(spec.simulator, drawn.value)
      ? (drawn.value as Spec['designs'][number])
      : null;
  };
}
