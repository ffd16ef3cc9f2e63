import { BAD_INPUT, type Failure } from '../../core/errors.ts';
import { formatPath } from '../../core/spec/parse.ts';
import type { Form } from '../editor/form.ts';
import type { Steps } from '../editor/paths.ts';
import { DETECTION, EVERY, RADAR } from '../editor/settings.ts';

const FIELDS: Steps[] = [
  ['noise'],
  ['position', 0],
  ['position', 1],
  ...[...DETECTION, ...RADAR, EVERY].map(({ key }) => [key]),
];

/** The faults of the sensor at `from`, for an inner form that holds it at `to`. */
export function sensorFailures(outer: Form, from: Steps, to: Steps): Failure[] {
  return FIELDS.flatMap((field) => {
    const message = outer.error([...from, ...field]);
    return message ? { code: BAD_INPUT, message, path: formatPath([...to, ...field]) } : [];
  });
}
