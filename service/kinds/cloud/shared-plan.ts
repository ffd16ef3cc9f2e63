import { randomUUID } from 'node:crypto';
import type { CloudPlan } from '../../../core/sampling/types.ts';

/** A plan may hold matrices of a million cells, so tasks point at one copy in shared memory. */
export interface SharedPlan {
  key: string;
  json: Uint8Array;
}

/** Through JSON, as in the database, so that the first drawing and any later one see the very same plan. */
export function sharePlan(plan: CloudPlan): SharedPlan {
  const text = JSON.stringify(plan);
  const json = new Uint8Array(new SharedArrayBuffer(Buffer.byteLength(text)));
  Buffer.from(json.buffer).write(text);
  return { key: randomUUID(), json };
}

export function readPlan({ json }: SharedPlan): CloudPlan {
  return JSON.parse(Buffer.from(json.buffer).toString()) as CloudPlan;
}
