/** The ways in which a file gives its designs, and the steps between them. */
import { commandSchema } from '../../core/spec/command.ts';
import { createNamer, describeFields } from '../../core/spec/designs-names.ts';
import { isObject } from '../../core/spec/experiment-fields.ts';
import { checkDrafts, SIMULATOR_KINDS, type SimulatorKind } from '../../core/spec/experiment.ts';
import { valueOrThrow } from '../../core/spec/parse.ts';
import { syntheticSchema } from '../../core/spec/synthetic.ts';
import { sensorsField } from '../../core/spec/tracker-fields.ts';
import { describeSensor } from '../../core/spec/tracker-labels.ts';
import { trackerSchema } from '../../core/spec/tracker.ts';
import { fieldsOr, listOr, valueAt, withValue, type Steps } from './paths.ts';
import { starterFile } from './starters.ts';
import { valueText } from './values.ts';

export type Layout = 'list' | 'orders' | 'grid' | 'sample';

export const DESIGNS_PER_PAGE = 20;

const SCHEMAS = { tracker: trackerSchema, synthetic: syntheticSchema, command: commandSchema };

export function kindOf(file: unknown): SimulatorKind | undefined {
  return SIMULATOR_KINDS.find((kind) => kind === valueAt(file, ['simulator', 'kind']));
}

export function layoutOf(designs: unknown): Layout {
  if (!isObject(designs)) return 'list';
  if ('allOrders' in designs) return 'orders';
  return 'sample' in designs ? 'sample' : 'grid';
}

/** A generator's designs as a list. Throws the first fault. */
export function listed(file: unknown): object[] {
  return valueOrThrow(checkDrafts(fieldsOr(file))).map(({ name, design }) => ({
    name,
    ...design,
  }));
}

/** Where a layout that is new to the draft starts: from the designs that it has. */
export function startLayout(kind: SimulatorKind, designs: unknown, layout: Layout): unknown {
  if (layout === 'list') {
    const file = { simulator: { kind }, designs };
    return checkDrafts(file).ok ? listed(file) : starterFile(kind).designs;
  }
  const { name, ...first } = fieldsOr(Array.isArray(designs) ? designs[0] : valueAt(designs, ['base']));
  const { sensors = valueAt(designs, ['allOrders']) ?? [], ...others } = first;
  if (layout === 'orders')
    return { allOrders: sensors, ...(Object.keys(others).length > 0 && { base: others }) };
  const base = kind === 'tracker' ? { sensors, ...others } : first;
  if (layout === 'grid') return { grid: {}, base };
  return { sample: { count: STARTER_CANDIDATES, ...starterRegion(kind, 'sample') }, base };
}

const STARTER_CANDIDATES = 30;

/** A range for each parameter. */
const STARTER_RANGES: Record<SimulatorKind, Record<'sample' | 'uncertain', Record<string, number[]>>> = {
  command: { sample: { x: [0, 1], y: [0, 1] }, uncertain: { u: [0, 1], v: [0, 1] } },
  tracker: { sample: { filterQ: [0.002, 0.05] }, uncertain: { q: [0.005, 0.02] } },
  synthetic: { sample: { sigma: [1, 2] }, uncertain: { mean: [-1, 1] } },
};

/** After `earlier` regions the usual names are taken, so the user gives others. */
export function starterRegion(kind: SimulatorKind, use: 'sample' | 'uncertain', earlier = 0): object {
  const ranges = STARTER_RANGES[kind][use];
  return {
    parameters: earlier > 0 ? [] : Object.keys(ranges),
    region: { kind: 'box', bounds: Object.values(ranges) },
  };
}

const COPY_NUMBER = / \(\d+\)$/;

function validFields(kind: SimulatorKind, design: unknown): Record<string, unknown> | undefined {
  const { name, ...fields } = fieldsOr(design);
  return SCHEMAS[kind].design.safeParse(fields).data;
}

/** What a design is called while it has no name. Undefined while its fields have faults. */
export function defaultName(kind: SimulatorKind, design: unknown): string | undefined {
  const fields = validFields(kind, design);
  return fields && describeFields(fields);
}

/** Whether its name only repeats some of its fields, as a generator's names do, and so turns false when they change. */
function isNamedByFields(kind: SimulatorKind, design: unknown): boolean {
  const name = valueAt(design, ['name']);
  if (typeof name !== 'string') return false;
  const { parameters, ...fields } = validFields(kind, design) ?? {};
  const parts = [
    ...Object.entries(fields).map(([key, value]) => describeFields({ [key]: value })),
    ...Object.entries(fieldsOr(parameters)).map(([key, value]) =>
      describeFields({ parameters: { [key]: value } }),
    ),
  ];
  return (
    parts.reduce(
      (rest, part) => rest.replace(`, ${part}, `, ', '),
      `, ${name.replace(COPY_NUMBER, '')}, `,
    ) === ', '
  );
}

/** Drops the name of a listed design whose fields have just changed, if that name only repeated them. */
export function withoutStaleName(before: unknown, after: unknown, [top, index, key]: Steps): unknown {
  const kind = kindOf(before);
  if (!kind || top !== 'designs' || typeof index !== 'number' || key === 'name') return after;
  return isNamedByFields(kind, valueAt(before, [top, index]))
    ? withValue(after, [top, index, 'name'], undefined)
    : after;
}

/** A copy of a design, under a name that no other has. One without a name stays so, and is named by its fields. */
export function copyOf(design: unknown, designs: unknown): object {
  const fields = fieldsOr(design);
  if (typeof fields.name !== 'string') return fields;
  const taken = listOr(designs).map((other) => String(valueAt(other, ['name'])));
  return { ...fields, name: createNamer(taken)(fields.name.replace(COPY_NUMBER, '')) };
}

/** A sensor in a few characters, whatever the file holds. */
export function sensorLabel(sensor: unknown): string {
  const checked = sensorsField.safeParse([sensor]);
  return checked.success ? describeSensor(checked.data[0]) : valueText(sensor);
}
