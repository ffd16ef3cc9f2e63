import { inputError } from '../../../core/errors.ts';
import type { RunRequest } from '../../../core/simulation/request.ts';
import type { CommandSpec } from '../../../core/spec/experiment.ts';
import { notAResult, readAnswer, type Answer } from './answer.ts';
import { Child } from './child.ts';
import { COMMAND_FIELD, lineTooLong, timedOut, withTimeout } from './program.ts';
import type { Program, ProgramOptions } from './program.ts';

const PLACEHOLDER = /\{([^{}]+)\}/g;

/** In one pass, so that a value which looks like a placeholder stays text. Other braces are left alone. */
function fillArgument(argument: string, { design, parameters, run, seed }: RunRequest): string {
  const values: Record<string, unknown> = { design, ...parameters, run, seed };
  return argument.replace(PLACEHOLDER, (placeholder, name: string) => {
    if (!Object.hasOwn(values, name)) return placeholder;
    return typeof values[name] === 'string' ? values[name] : JSON.stringify(values[name]);
  });
}

/** A parameter that the command uses and only some designs give would reach the program as "{name}". */
export function checkPlaceholders({ simulator, designs }: CommandSpec): void {
  for (const [, name] of simulator.command
    .slice(1)
    .flatMap((argument) => [...argument.matchAll(PLACEHOLDER)])) {
    const gives = designs.map(({ parameters }) => Object.hasOwn(parameters, name));
    if (gives.includes(true) && gives.includes(false)) {
      throw inputError(
        `the command uses {${name}}; give this design that parameter too`,
        `designs[${gives.indexOf(false)}].parameters`,
      );
    }
  }
}

/** Starts the program for each run. Its last line of output holds the numbers. */
export function onceProgram({ settings, folder }: ProgramOptions): Program {
  const [program, ...args] = settings.command;
  let child: Child | undefined;
  return {
    async attempt(request) {
      let lastLine: string | undefined;
      const finished = new Promise<Answer>((resolve, reject) => {
        child = new Child([program, ...args.map((argument) => fillArgument(argument, request))], {
          folder,
          field: COMMAND_FIELD,
          line: (text) => (lastLine = text),
          overflow: () => reject(lineTooLong()),
        });
        child.closeInput();
        child.ended.then(({ succeeded, description }) => {
          if (!succeeded) resolve({ reason: description });
          else if (lastLine === undefined) resolve({ reason: 'ended without printing anything' });
          else resolve(readAnswer(lastLine) ?? notAResult(lastLine));
        }, reject);
      });
      const answer = await withTimeout(settings.timeoutSeconds, finished, () => ({
        reason: timedOut(settings),
      })).finally(() => child?.stop());
      return { ...answer, errorOutput: child!.errorOutput };
    },
    close: async () => child?.stop(),
  };
}
