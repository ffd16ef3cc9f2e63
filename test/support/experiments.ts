import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';

export function synthetic(selection = {}, sigmas = [1, 1.1, 1.3]) {
  const designs = sigmas.map((sigma, index) => ({ name: `d${index + 1}`, sigma }));
  return { name: 'Synthetic', seed: '1', simulator: { kind: 'synthetic' }, designs, selection };
}

export function tracker(selection = {}) {
  const designs = [
    { name: 'last', sensors: [0.1, 0.01] },
    { name: 'first', sensors: [0.01, 0.1] },
  ];
  return { name: 'Tracker', seed: '1', simulator: { kind: 'tracker', targets: 2 }, designs, selection };
}

/** An experiment on `model.mjs`, with the parameters of the designs "a", "b" and so on. */
export function modelled(parameters, selection = {}, settings = {}) {
  return {
    name: 'Own simulator',
    seed: '1',
    simulator: {
      kind: 'command',
      command: [process.execPath, join(import.meta.dirname, 'model.mjs')],
      ...settings,
    },
    designs: parameters.map((given, index) => ({ name: 'abcdefghij'[index], parameters: given })),
    selection: { confidence: null, maxRuns: 40, procedure: 'ucba', ...selection },
  };
}

export function linesIn(folder, name) {
  const path = join(folder, name);
  return existsSync(path) ? readFileSync(path, 'utf8').split('\n').filter(Boolean) : [];
}

/** Every run that `model.mjs` has finished in this folder. */
export function finishedRuns(folder) {
  return linesIn(folder, 'finished').map((line) => JSON.parse(line));
}

/** Waits for a job that a call has started, and gives its record. */
export async function ended(service, started) {
  const { id } = await started;
  await service.call('job.wait', { id });
  return service.call('record.get', { id });
}

export function runExperiment(service, experiment, options = {}) {
  return ended(service, service.call('experiment.start', { experiment, workers: 2, ...options }));
}

/** Waits for a condition; the time-out only catches a hang. */
export function until(condition) {
  return expect.poll(condition, { timeout: 120_000, interval: 50 }).toBeTruthy();
}

/** A zombie has ended, even if nothing has collected it yet. */
export function isAlive(pid) {
  try {
    process.kill(Number(pid), 0);
    return process.platform !== 'linux' || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

/** A result without its place among the experiment's analyses. */
export function answerOf({ result: { analysis, analyses, storedRuns, ...answer } }) {
  return answer;
}

/** An experiment on `store.mjs`. Each design reorders 100 later than the one before, unless it says otherwise. */
export function store(parameters, selection = {}) {
  return {
    seed: '1',
    simulator: { kind: 'command', command: [process.execPath, join(import.meta.dirname, 'store.mjs')] },
    designs: parameters.map((given, index) => ({
      name: `r${200 + 100 * index}`,
      parameters: { reorderAt: 200 + 100 * index, batch: 300, ...given },
    })),
    selection: { output: 'cost', metric: 'mean', goal: 'min', tolerance: 3, ...selection },
  };
}
