import envPaths from 'env-paths';
import { join, resolve } from 'node:path';
import type { z } from 'zod';
import { fromOutcome, inputError, type Outcome } from '../../core/errors.ts';
import { parse, quote } from '../../core/spec/parse.ts';
import { Context } from './context.ts';
import type { Handler } from './handler.ts';
import { HANDLERS, type Call, type Method, type Output } from './handlers.ts';
import type { ServiceEvent } from '../engine/events.ts';

export interface Service {
  /** For hosts: takes anything, checks it, and never throws. */
  dispatch(method: unknown, input: unknown): Promise<Outcome<unknown>>;
  call: Call;
  /** Gives the function that ends the subscription. */
  subscribe(listener: (event: ServiceEvent) => void): () => void;
  /** Pauses what is running, and closes the database. */
  close(): Promise<void>;
}

/** The window and the command line share this file. */
function defaultDatabasePath(): string {
  return process.env.SIGMABENCH_DB || join(envPaths('sigmabench', { suffix: '' }).data, 'sigmabench.db');
}

export function createService(databasePath?: string): Service {
  const listeners = new Set<(event: ServiceEvent) => void>();
  const calls = new Set<Promise<unknown>>();
  const context = new Context(resolve(databasePath || defaultDatabasePath()), (event) => {
    for (const listener of listeners) listener(event);
  });
  let closing: Promise<void> | undefined;

  async function answer(method: unknown, input: unknown): Promise<Outcome<unknown>> {
    try {
      context.signal.throwIfAborted();
      if (typeof method !== 'string' || !Object.hasOwn(HANDLERS, method)) {
        throw inputError(`The API has no call named ${quote(method)}.`);
      }
      const { schema, run } = HANDLERS[method as Method] as unknown as Handler<z.ZodRawShape, unknown>;
      const checked = parse(schema, input ?? {});
      return { ok: true, value: (await context.withNewestFormat(() => run(context, checked))) ?? null };
    } catch (error) {
      return { ok: false, failure: context.explain(error) };
    }
  }

  function dispatch(method: unknown, input: unknown): Promise<Outcome<unknown>> {
    const call = answer(method, input).finally(() => calls.delete(call));
    calls.add(call);
    return call;
  }

  return {
    dispatch,
    call: async (method, input) => fromOutcome(await dispatch(method, input)) as Output<typeof method>,
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    close: () => (closing ??= context.close(calls)),
  };
}
