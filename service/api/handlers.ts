import type { z } from 'zod';
import { calibrationHandlers } from './calibrations.ts';
import { cloudHandlers } from './clouds.ts';
import { experimentHandlers } from './experiments.ts';
import { fileHandlers } from './files.ts';
import { jobHandlers } from './jobs.ts';
import { programHandlers } from './programs.ts';
import { rankHandlers } from './rank.ts';
import { recordHandlers } from './records.ts';
import { settingHandlers } from './settings.ts';
import { trackHandlers } from './tracks.ts';

export const HANDLERS = {
  ...calibrationHandlers,
  ...cloudHandlers,
  ...experimentHandlers,
  ...fileHandlers,
  ...jobHandlers,
  ...programHandlers,
  ...rankHandlers,
  ...recordHandlers,
  ...settingHandlers,
  ...trackHandlers,
};

export type Method = keyof typeof HANDLERS;
export type Input<Name extends Method> = z.input<(typeof HANDLERS)[Name]['schema']>;
export type Output<Name extends Method> = Awaited<ReturnType<(typeof HANDLERS)[Name]['run']>>;

/** Gives the handler's result, or throws a `SigmabenchError`. */
export type Call = <Name extends Method>(method: Name, input: Input<Name>) => Promise<Output<Name>>;
