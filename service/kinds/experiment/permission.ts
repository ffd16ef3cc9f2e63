import { resolve } from 'node:path';
import { inputError, SigmabenchError } from '../../../core/errors.ts';
import { STREAMS_VERSION } from '../../../core/random/key.ts';
import { listCommands } from '../../../core/simulation/command-list.ts';
import { isKind, type ExperimentSpec } from '../../../core/spec/experiment.ts';
import type { RecordKind, SavedRecord } from '../../store/record.ts';
import type { Store } from '../../store/store.ts';
import type { Permission } from '../kind.ts';

export const UNTRUSTED = 'untrusted';

/**
 * Checks that a saved record may be simulated again, and saves the user's consent and any new folder.
 * The consent lasts, so `specs` must hold every design that the record can run.
 */
export function permitSimulation<Saved extends SavedRecord<RecordKind, ExperimentSpec>>(
  store: Store,
  record: Saved,
  { trust, folder: newFolder }: Permission,
  specs: ExperimentSpec[] = [record.spec],
): Saved {
  const { id, spec } = record;
  if (record.streamsVersion !== STREAMS_VERSION) {
    throw inputError(
      `Number ${id} was made with other random streams, by sigmabench ${record.productVersion}. Use that version.`,
    );
  }
  if (!isKind(spec, 'command')) return record;
  const folder = newFolder === undefined ? record.folder : resolve(newFolder);
  if (!record.trusted && !trust) {
    const commands = listCommands(specs.filter((each) => isKind(each, 'command')));
    throw new SigmabenchError(
      UNTRUSTED,
      `Number ${id} was imported, and would run these in ${JSON.stringify(folder ?? 'the present folder')}, shown for each design's first run:\n${commands.join('\n')}\nAllow it only if you trust where it came from.`,
    );
  }
  if (!record.trusted || folder !== record.folder) store.records.update(id, { trusted: true, folder });
  return { ...record, trusted: true, folder };
}
