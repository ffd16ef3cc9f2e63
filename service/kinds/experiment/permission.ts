import { resolve } from 'node:path';
import { inputError, SigmabenchError } from '../../../core/errors.ts';
import { plural } from '../../../core/format.ts';
import { STREAMS_VERSION } from '../../../core/random/key.ts';
import { createRequests } from '../../../core/simulation/request.ts';
import { isKind, type CommandSpec, type ExperimentSpec } from '../../../core/spec/experiment.ts';
import { commandFor } from '../../engine/programs/command-line.ts';
import type { RecordKind, SavedRecord } from '../../store/record.ts';
import type { Store } from '../../store/store.ts';
import type { Permission } from '../kind.ts';

export const UNTRUSTED = 'untrusted';

/** Of commands that differ only in their numbers. Every other command is shown, however many there are. */
const MOST_ALIKE = 10;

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

/** With what a program reads too, since an interpreter may well run that. */
function listCommands(specs: CommandSpec[]): string[] {
  const commands = specs.flatMap((spec) => {
    const requestOf = createRequests(spec);
    return spec.designs.map((_, design) => {
      const request = requestOf(design, 0);
      const command = JSON.stringify(commandFor(spec.simulator, request));
      return `  ${command}${spec.simulator.mode === 'stream' ? `, reading ${JSON.stringify(request)}` : ''}`;
    });
  });
  const groups = Map.groupBy(new Set(commands), (command) => command.replace(/-?\d[\d.]*(e[+-]\d+)?/g, '0'));
  return [...groups.values()].flatMap((alike) =>
    alike.length > MOST_ALIKE
      ? [
          ...alike.slice(0, MOST_ALIKE),
          `  and ${plural(alike.length - MOST_ALIKE, 'other')} that differ only in their numbers`,
        ]
      : alike,
  );
}
