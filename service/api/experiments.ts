import { z } from 'zod';
import { withThreads } from '../engine/threads.ts';
import { withRoutes } from '../files/routes.ts';
import { analysisAt } from '../kinds/experiment/analyses.ts';
import { Log } from '../kinds/experiment/log.ts';
import { resumeExperiment } from '../kinds/experiment/resume.ts';
import {
  designIndex,
  RUN_CHOICES,
  SAMPLE_SIZE,
  scoredRuns,
  scoreSpreads,
} from '../kinds/experiment/scores.ts';
import { startExperiment, workloadOf } from '../kinds/experiment/start.ts';
import type { Analysis } from '../kinds/experiment/types.ts';
import { openingWarnings, statesMetric } from '../kinds/experiment/warnings.ts';
import type { Store } from '../store/store.ts';
import { analysisFields, handler, idField, pathField, permissionFields, placementFields } from './handler.ts';

function chosenAnalysis(store: Store, { id, analysis }: { id: number; analysis?: number }): Analysis {
  return analysisAt(store, store.records.get<Analysis>(id, 'experiment'), analysis);
}

const limitField = z.int().min(1).max(SAMPLE_SIZE).default(100);

export const experimentHandlers = {
  /** `experiment` is the content of an experiment file, and `folder` is where its command runs. */
  'experiment.start': handler(
    { experiment: z.unknown(), folder: pathField.optional(), ...placementFields },
    async (context, { experiment, folder, ...placement }) => {
      const workload = workloadOf(await withRoutes(experiment, folder), folder);
      const warnings = openingWarnings(workload.spec, statesMetric(experiment));
      return { id: startExperiment(context.store, context.jobs, { ...workload, warnings }, placement) };
    },
  ),

  /** See `Changes`. `maxRuns` and `confidence` are the same as in `selection`. */
  'experiment.resume': handler(
    {
      id: idField,
      experiment: z.unknown().optional(),
      selection: z.record(z.string(), z.unknown()).optional(),
      add: z.unknown().optional(),
      drop: z.array(z.string()).optional(),
      maxRuns: z.number().optional(),
      confidence: z.number().nullable().optional(),
      ...permissionFields,
      ...placementFields,
    },
    async ({ store, jobs }, { id, maxRuns, confidence, ...options }) => {
      const given = Object.entries({ maxRuns, confidence, ...options.selection });
      const selection = Object.fromEntries(given.filter(([, value]) => value !== undefined));
      const experiment = await withRoutes(options.experiment, options.folder);
      resumeExperiment(store, jobs, id, { ...options, experiment, selection });
      return { id };
    },
  ),

  'experiment.spread': handler(analysisFields, ({ store }, choice) =>
    scoreSpreads(store, chosenAnalysis(store, choice)),
  ),

  'experiment.runs': handler(
    {
      ...analysisFields,
      design: z.string(),
      choice: z.enum(RUN_CHOICES).default('worst'),
      output: z.string().optional(),
      limit: limitField,
    },
    ({ store }, query) => scoredRuns(store, chosenAnalysis(store, query), query),
  ),

  'experiment.replay': handler(
    { ...analysisFields, design: z.string(), run: z.int() },
    ({ store, signal }, { design, run, ...choice }) => {
      const analysis = chosenAnalysis(store, choice);
      return withThreads({ workers: 1, shared: analysis.spec, signal }, (threads) =>
        threads.run('simulation', 'replay', { design: designIndex(analysis, design), run }),
      );
    },
  ),

  'experiment.failedTries': handler(
    { ...analysisFields, limit: limitField },
    ({ store }, { limit, ...choice }) => new Log(store, chosenAnalysis(store, choice)).failedTries(limit),
  ),
};
