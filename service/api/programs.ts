import { resolve } from 'node:path';
import { z } from 'zod';
import { fromFailure, inputError, type Warning } from '../../core/errors.ts';
import { createRequests } from '../../core/simulation/request.ts';
import { checkForTrial } from '../../core/spec/trial.ts';
import { LANGUAGES } from '../../core/spec/languages.ts';
import { quote, suggest } from '../../core/spec/parse.ts';
import { checkPlaceholders } from '../engine/programs/once-program.ts';
import { tryProgram, type Trial } from '../engine/programs/trial.ts';
import { listFolder, writeStarter } from '../files/program-files.ts';
import { handler, pathField } from './handler.ts';

/** The trial runs under way, by the ticket that their caller chose. */
const trials = new Map<string, AbortController>();

export const programHandlers = {
  /** Does a design's first run, twice, and saves nothing. A program that gives no answer is a result, with `failure`. */
  'program.try': handler(
    {
      experiment: z.unknown(),
      folder: pathField.default('.'),
      design: z.string().optional(),
      ticket: z.string().optional(),
    },
    async ({ signal }, { experiment, folder, design, ticket }): Promise<Trial> => {
      const checked = checkForTrial(experiment);
      if (!checked.ok) throw fromFailure(checked.failures[0]);
      const { spec, questionFaults } = checked.value;
      if (spec.simulator.mode === 'once') checkPlaceholders(spec);
      const names = spec.designs.map(({ name }) => name);
      if (design !== undefined && !names.includes(design))
        throw inputError(
          `there is no design ${quote(design)}; ${suggest(design, names.slice(0, 30))}`,
          'design',
        );
      const request = createRequests(spec)(names.indexOf(design ?? names[0]), 0);
      const stopper = new AbortController();
      if (ticket !== undefined) trials.set(ticket, stopper);
      try {
        const trial = await tryProgram(
          spec,
          resolve(folder),
          request,
          AbortSignal.any([signal, stopper.signal]),
        );
        const open = questionFaults.map(({ message }): Warning => ({ code: 'question-open', message }));
        return { ...trial, warnings: [...trial.warnings, ...open] };
      } finally {
        if (ticket !== undefined) trials.delete(ticket);
      }
    },
  ),

  'program.stop': handler({ ticket: z.string() }, (_, { ticket }) => trials.get(ticket)?.abort()),

  'program.init': handler({ folder: pathField, language: z.enum(LANGUAGES) }, (_, { folder, language }) =>
    writeStarter(folder, language),
  ),

  /** For choosing a program, since a browser's own dialog gives no paths. */
  'folder.list': handler({ folder: pathField.optional() }, (_, { folder }) => listFolder(folder)),
};
