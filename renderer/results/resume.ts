import { call, placement, withTrust } from '../state/index.ts';

/** On the workers that the user chose. False if they would not allow an imported program. */
export async function resumeExperiment(id: number, changes: object = {}): Promise<boolean> {
  const where = await placement();
  return Boolean(await withTrust((trust) => call('experiment.resume', { id, ...changes, ...where, trust })));
}
