import { handler, idField } from './handler.ts';

export const jobHandlers = {
  /** The ids that this service is working on. A record can also be running in another process. */
  'job.list': handler({}, ({ jobs }) => jobs.running()),

  'job.wait': handler({ id: idField }, ({ jobs }, { id }) => jobs.wait(id)),

  /** Pauses an experiment, and cancels any other job. */
  'job.stop': handler({ id: idField }, ({ jobs }, { id }) => jobs.stop(id)),
};
