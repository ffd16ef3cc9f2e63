import { z } from 'zod';
import { designIndex, RUN_CHOICES, scoredRuns, scoreSpreads } from '../kinds/experiment/scores.ts';
import { resumeExperiment, startExperiment, workloadOf } from '../kinds/experiment/start.ts';
import type { ExperimentRecord } from '../kinds/experiment/types.ts';
import { withThreads } from '../engine/threads.ts';
import type { Context } from './context.ts';
import { handler, idField, pathField, permissionFields, placementFields } from './handler.ts';

const experimentAt = ({ store }: Context, id: number): ExperimentRecord =>
  store.records.get(id, 'experiment');

const limitField = z.int().min(1).max(1000).default(100);

export const experimentHandlers = {
  /** `experiment` is the content of an experiment file, and `folder` is where its command runs. */
  'experiment.start': handler(
    { experiment: z.unknown(), folder: pathField.optional(), ...placementFields },
    (context, { experiment, folder, ...placement }) => {
      const workload = workloadOf(experiment, folder);
      return { id: startExperiment(context.store, context.jobs, workload, placement) };
    },
  ),

  'experiment.resume': handler(
    {
      id: idField,
      maxRuns: z.number().optional(),
      confidence: z.number().nullable().optional(),
      ...permissionFields,
      ...placementFields,
    },
    (context, { id, ...options }) => {
      resumeExperiment(context.store, context.jobs, id, options);
      return { id };
    },
  ),

  'experiment.spread': handler({ id: idField }, (context, { id }) =>
    scoreSpreads(context.store, experimentAt(context, id)),
  ),

  'experiment.runs': handler(
    { id: idField, design: z.string(), choice: z.enum(RUN_CHOICES).default('worst'), limit: limitField },
    (context, { id, design, choice, limit }) =>
      scoredRuns(context.store, experimentAt(context, id), design, choice, limit),
  ),

  'experiment.replay': handler(
    { id: idField, design: z.string(), run: z.int() },
    (context, { id, design, run }) => {
      const record = experimentAt(context, id);
      return withThreads({ workers: 1, shared: record.spec, signal: context.signal }, (threads) =>
        threads.run('simulation', 'replay', { design: designIndex(record, design), run }),
      );
    },
  ),

  'experiment.failedTries': handler({ id: idField, limit: limitField }, (context, { id, limit }) => {
    const { designs } = experimentAt(context, id).spec;
    return context.store.runs
      .failedTries(id, limit)
      .map((failed) => ({ ...failed, design: designs[failed.design].name }));
  }),
};
