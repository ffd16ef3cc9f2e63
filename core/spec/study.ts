import { z } from 'zod';
import { inputError } from '../errors.ts';
import { formatCount } from '../format.ts';
import { drawSeed } from '../random/key.ts';
import { nameField, seedField } from './fields.ts';
import { LIMITS } from './limits.ts';
import { formatPath, parse, quote } from './parse.ts';
import { leastDesigns, selectionSchema, type SelectionInput, type SelectionSettings } from './selection.ts';
import { selectionProblem } from './selection-check.ts';

export type StudyInput = SelectionInput & { designs: readonly string[]; seed?: string | number };

const outlineSchema = z.looseObject({
  designs: z
    .array(nameField)
    .min(1)
    .max(LIMITS.designs, `is past the limit of ${formatCount(LIMITS.designs)} designs; give fewer`),
  seed: seedField.default(drawSeed),
});

export function parseStudy(input: unknown): { designs: string[]; seed: string; settings: SelectionSettings } {
  const { designs, seed, ...selection } = parse(outlineSchema, input);
  const names = new Set<string>();
  const twice = designs.findIndex((name) => names.size === names.add(name).size);
  if (twice >= 0) {
    throw inputError(
      `${quote(designs[twice])} is used twice; give each design its own name`,
      `designs[${twice}]`,
    );
  }
  const settings = parse(selectionSchema, selection);
  if (designs.length < leastDesigns(settings))
    throw inputError('must have at least 2 entries, got 1', 'designs');
  const fault = selectionProblem(settings, designs.length);
  if (fault) throw inputError(fault.message, formatPath(fault.path));
  return { designs, seed, settings };
}
