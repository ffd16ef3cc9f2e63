import { z } from 'zod';
import { calibrationFields, poolSizeOf } from '../../core/spec/calibration.ts';
import { withRoutes } from '../files/routes.ts';
import { calibrationWork } from '../kinds/calibration/work.ts';
import { workloadOf } from '../kinds/experiment/start.ts';
import { handler, pathField, placementFields } from './handler.ts';

export const calibrationHandlers = {
  'calibration.start': handler(
    { experiment: z.unknown(), folder: pathField.optional(), ...calibrationFields, ...placementFields },
    async (context, { experiment, folder, repeats, pool, ...placement }) => {
      const workload = workloadOf(await withRoutes(experiment, folder), folder);
      const details = { repeats, pool: poolSizeOf(workload.spec, pool) };
      const record = { kind: 'calibration' as const, name: workload.spec.name, details, ...workload };
      return { id: context.jobs.start(record, calibrationWork(context.store, placement)) };
    },
  ),
};
