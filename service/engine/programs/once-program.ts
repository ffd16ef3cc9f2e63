import { inputError } from '../../../core/errors.ts';
import type { CommandSpec } from '../../../core/spec/experiment.ts';
import { notAResult, readAnswer, wantedOutputs, type Answer } from './answer.ts';
import { Child } from './child.ts';
import { commandFor, PLACEHOLDER } from './command-line.ts';
import { COMMAND_FIELD, lineTooLong, timedOut, withTimeout } from './program.ts';
import type { Program, ProgramOptions } from './program.ts';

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
export function onceProgram({ settings, selection, folder }: ProgramOptions): Program {
  const wanted = wantedOutputs(settings, selection);
  let child: Child | undefined;
  return {
    async attempt(request) {
      let lastLine: string | undefined;
      const finished = new Promise<Answer>((resolve, reject) => {
        child = new Child(commandFor(settings, request), {
          folder,
          field: COMMAND_FIELD,
          line: (text) => (lastLine = text),
          overflow: () => reject(lineTooLong()),
        });
        child.closeInput();
        child.ended.then(({ succeeded, description }) => {
          if (!succeeded) resolve({ reason: description });
          else if (lastLine === undefined) resolve({ reason: 'ended without printing anything' });
          else resolve(readAnswer(lastLine, wanted) ?? notAResult(lastLine));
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
