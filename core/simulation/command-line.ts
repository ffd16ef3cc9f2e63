import type { RunRequest } from './request.ts';
import type { CommandSettings } from '../spec/command.ts';

const PLACEHOLDER = /\{([^{}]+)\}/g;

/** The names in braces in a command's arguments. */
export function placeholdersIn(command: string[]): string[] {
  return command.slice(1).flatMap((argument) => [...argument.matchAll(PLACEHOLDER)].map(([, name]) => name));
}

/** In one pass, so that a value which looks like a placeholder stays text. Other braces are left alone. */
function fillArgument(argument: string, { design, parameters, run, seed }: RunRequest): string {
  const values: Record<string, unknown> = { design, ...parameters, run, seed };
  return argument.replace(PLACEHOLDER, (placeholder, name: string) => {
    if (!Object.hasOwn(values, name)) return placeholder;
    return typeof values[name] === 'string' ? values[name] : JSON.stringify(values[name]);
  });
}

/** The program and its arguments, exactly as they are started for this run. */
export function commandFor({ command, mode }: CommandSettings, request: RunRequest): string[] {
  const [program, ...args] = command;
  return mode === 'once' ? [program, ...args.map((argument) => fillArgument(argument, request))] : command;
}
