import type { Axis, Choice } from './designs-grid.ts';
import { createNamer } from './designs-names.ts';
import { overlap } from './designs-paths.ts';
import type { DesignSpace, Fields } from './designs-space.ts';
import { refuse, type Draft } from './experiment-fields.ts';
import { LIMITS } from './limits.ts';
import type { Checked, Path } from './parse.ts';

export type NamedDraft = Draft<Fields> & { name: string };

/** A design for each combination, which is a pick among the choices of every axis. */
export function combine(
  space: DesignSpace,
  { name: prefix, ...base }: Fields,
  axes: Axis[],
  choices: Choice[][],
  combinations: number[][],
): Checked<NamedDraft[]> {
  const meanSizes = choices.map(
    (axis) => JSON.stringify(axis.map(({ entries }) => entries)).length / axis.length,
  );
  const size = meanSizes.reduce((sum, own) => sum + own, JSON.stringify(base).length);
  if (combinations.length * size > LIMITS.specFileBytes) {
    const limit = `${LIMITS.specFileBytes / 2 ** 20} MB`;
    return refuse(
      ['designs'],
      `written out, the designs are past the limit of ${limit}; make them fewer or smaller`,
    );
  }
  const uniqueName = createNamer([]);
  const drafts: NamedDraft[] = [];
  for (const picks of combinations) {
    const picked = picks.map((pick, axis) => choices[axis][pick]);
    const pathOf = (key: string): Path => {
      const fits = [(name: string) => name === key, (name: string) => overlap(name, key)];
      const axis = fits.map((fit) => axes.findIndex(({ names }) => names.some(fit))).find((at) => at >= 0);
      return axis === undefined ? ['designs', 'base', key] : axes[axis].pathOf(picks[axis]);
    };
    const design = space.write(
      base,
      picked.flatMap(({ entries }) => entries),
    );
    if (!design.ok) return refuse(pathOf(design.failures[0].path!), design.failures[0].message);
    const name = uniqueName([prefix, ...picked.map(({ label }) => label)].filter(Boolean).join(', '));
    drafts.push({ name, design: design.value, pathOf });
  }
  return { ok: true, value: drafts };
}
