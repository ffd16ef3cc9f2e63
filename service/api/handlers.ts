import type { z } from 'zod';
import { cloudHandlers } from './clouds.ts';
import { jobHandlers } from './jobs.ts';
import { rankHandlers } from './rank.ts';
import { recordHandlers } from './records.ts';

export const HANDLERS = { ...jobHandlers, ...recordHandlers, ...cloudHandlers, ...rankHandlers };

export type Method = keyof typeof HANDLERS;
export type Input<Name extends Method> = z.input<(typeof HANDLERS)[Name]['schema']>;
export type Output<Name extends Method> = Awaited<ReturnType<(typeof HANDLERS)[Name]['run']>>;

/** Gives the handler's result, or throws a `SigmabenchError`. */
export type Call = <Name extends Method>(method: Name, input: Input<Name>) => Promise<Output<Name>>;
