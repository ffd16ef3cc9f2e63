import type { Failure } from '../errors.ts';
import type { NamedDraft } from './designs-combine.ts';
import { countProblem, generateDesigns, type DesignContext } from './designs-generator.ts';
import { createNamer, describeFields } from './designs-names.ts';
import { fault, isObject, MOST_FAULTS, refuse } from './experiment-fields.ts';
import { nameField } from './fields.ts';
import { check, quote, type Checked } from './parse.ts';

/** The designs of a list or a generator, each with a name of its own. */
export function checkDesigns(context: DesignContext, input: unknown): Checked<NamedDraft[]> {
  if (Array.isArray(input)) return checkList(context, input);
  if (isObject(input)) return generateDesigns(context, input);
  const cause = input === undefined ? 'is missing' : `cannot be ${quote(input)}`;
  return refuse(
    ['designs'],
    `${cause}; give a list of designs in [ ], or "allOrders", "grid" or "sample" in { }`,
  );
}

function checkList({ space, least }: DesignContext, list: unknown[]): Checked<NamedDraft[]> {
  const problem = countProblem(list.length, least);
  if (problem && list.length !== 1) return refuse(['designs'], problem);
  const failures: Failure[] = problem ? [fault(['designs'], problem)] : [];
  const named = space.schema.extend({ name: nameField.optional() });
  const owners = new Map<string, number>();
  const designs: { name?: string }[] = [];
  for (let index = 0; index < list.length && failures.length < MOST_FAULTS; index++) {
    const written = list[index];
    const checked = check(named, written, ['designs', index]);
    if (checked.ok) designs.push(checked.value);
    else failures.push(...checked.failures);
    if (!isObject(written) || typeof written.name !== 'string' || !written.name) continue;
    const owner = owners.get(written.name);
    if (owner === undefined) owners.set(written.name, index);
    else {
      const message = `${quote(written.name)} is a duplicate of the name of designs[${owner}]; give each design a unique name`;
      failures.push(fault(['designs', index, 'name'], message));
    }
  }
  if (failures.length > 0) return { ok: false, failures };

  const uniqueName = createNamer(owners.keys());
  const drafts = designs.map(({ name, ...design }, index): NamedDraft => ({
    name: name ?? uniqueName(describeFields(design)),
    design,
    pathOf: (key) => ['designs', index, key],
  }));
  return { ok: true, value: drafts };
}
