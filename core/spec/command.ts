import { z } from 'zod';
import { formatCount } from '../format.ts';
import { VALUE } from '../simulation/run.ts';
import { limited, objectField, pastLimit, type SimulatorSchema } from './experiment-fields.ts';
import { nameField } from './fields.ts';
import { quote } from './parse.ts';

/** The timeout stays within the 2³¹ milliseconds that a timer can hold. */
export const COMMAND_LIMITS = { arguments: 10_000, timeoutSeconds: 2_000_000, outputs: 200 } as const;
export const COMMAND_MODES = ['stream', 'once'] as const;

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };
export type Parameters = Record<string, Json>;

function isJson(value: unknown): value is Json {
  if (typeof value === 'object') return value === null || Object.values(value).every(isJson);
  return typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
}

const ONLY_JSON = 'must hold only JSON values, with finite numbers';

export const parameterField = z.custom<Json>(isJson, ONLY_JSON);
const parameters = (objectField as z.ZodType<Parameters, Parameters>).refine(isJson, ONLY_JSON);

const argumentList = z
  .array(
    z.string().refine((text) => !text.includes('\0'), 'cannot hold a NUL character; remove it'),
    {
      error: ({ input }) =>
        `${input === undefined ? 'is missing' : `cannot be ${quote(input)}`}; list the program and each argument apart, such as ["python3", "model.py"]`,
    },
  )
  .refine(([program]) => Boolean(program?.trim()), 'must start with the program to run, such as "python3"');

const outputs = z
  .union(
    [
      z.array(nameField),
      z.record(nameField, z.strictObject({ unit: z.string().trim().max(100).optional() })),
    ],
    'must be a list of names, such as ["cost"], or a map, such as {"cost": {"unit": "EUR"}}',
  )
  .transform((given): Record<string, { unit?: string }> =>
    Array.isArray(given) ? Object.fromEntries(given.map((name) => [name, {}])) : given,
  )
  .refine(
    (named) => Object.keys(named).length <= COMMAND_LIMITS.outputs,
    pastLimit(COMMAND_LIMITS.outputs, 'outputs'),
  );

const settings = z
  .strictObject({
    kind: z.literal('command'),
    command: limited(
      argumentList,
      COMMAND_LIMITS.arguments,
      pastLimit(COMMAND_LIMITS.arguments, 'arguments'),
    ),
    mode: z.enum(COMMAND_MODES).default('stream'),
    timeoutSeconds: z
      .number()
      .positive()
      .max(
        COMMAND_LIMITS.timeoutSeconds,
        `is past the limit of ${formatCount(COMMAND_LIMITS.timeoutSeconds)} seconds; lower it`,
      )
      .default(600),
    outputs: outputs.optional(),
    answers: z.enum(['plain', 'printed']).optional(),
    lines: z.enum(['last', 'all']).optional(),
  })
  .refine(({ mode, lines }) => mode === 'once' || lines !== 'all', {
    path: ['lines'],
    error: 'is for the mode "once", where the program’s end marks its last line; remove it, or set that mode',
    params: { fault: 'stray-key' },
  });

const design = z.strictObject({ parameters: parameters.default({}) });

export type CommandSettings = z.output<typeof settings>;
export type CommandSettingsInput = z.input<typeof settings>;
export type CommandDesign = z.output<typeof design>;
export type CommandDesignInput = z.input<typeof design>;

export const commandSchema: SimulatorSchema<CommandSettings, CommandDesign> = {
  settings,
  design,
  outputs: ({ outputs = {} }) => ({ default: VALUE, known: outputs, isOpen: true }),
};
