import { plural } from '../format.ts';
import type { CommandSpec } from '../spec/experiment.ts';
import { commandFor } from './command-line.ts';
import { createRequests } from './request.ts';

/** Of commands that differ only in their numbers. Every other command is shown, however many there are. */
const MOST_ALIKE = 10;

/** What a user is asked to allow. With what a program reads too, since an interpreter may well run that. */
export function listCommands(specs: CommandSpec[]): string[] {
  const commands = specs.flatMap((spec) => {
    const requestOf = createRequests(spec);
    return spec.designs.map((_, design) => {
      const request = requestOf(design, 0);
      const command = JSON.stringify(commandFor(spec.simulator, request));
      return `  ${command}${spec.simulator.mode === 'stream' ? `, reading ${JSON.stringify(request)}` : ''}`;
    });
  });
  // The library runs on Node 20, which has no Map.groupBy.
  const groups = new Map<string, string[]>();
  for (const command of new Set(commands)) {
    const shape = command.replace(/-?\d[\d.]*(e[+-]\d+)?/g, '0');
    if (!groups.get(shape)?.push(command)) groups.set(shape, [command]);
  }
  return [...groups.values()].flatMap((alike) =>
    alike.length > MOST_ALIKE
      ? [
          ...alike.slice(0, MOST_ALIKE),
          `  and ${plural(alike.length - MOST_ALIKE, 'other')} that differ only in their numbers`,
        ]
      : alike,
  );
}
