import { inputError } from '../../../core/errors.ts';
import { commandFor, placeholdersIn } from '../../../core/simulation/command-line.ts';
import type { CommandSpec } from '../../../core/spec/experiment.ts';
import { saying } from './advice.ts';
import { wantedOutputs, type Answer } from './answer.ts';
import { Child } from './child.ts';
import { OnceOutput } from './once-output.ts';
import { COMMAND_FIELD, lineTooLong, timedOut, withTimeout } from './program.ts';
import type { Program, ProgramOptions } from './program.ts';
import { SilenceWatch } from './silence.ts';

/** A parameter that the command uses and only some designs give would reach the program as "{name}". */
export function checkPlaceholders({ simulator, designs, uncertain = [] }: CommandSpec): void {
  const drawn = uncertain.flatMap(({ parameters }) => parameters);
  for (const name of placeholdersIn(simulator.command)) {
    const gives = designs.map(({ parameters }) => Object.hasOwn(parameters, name));
    if (!drawn.includes(name) && gives.includes(true) && gives.includes(false)) {
      throw inputError(
        `the command uses {${name}}; give this design that parameter too`,
        `designs[${gives.indexOf(false)}].parameters`,
      );
    }
  }
}

/** Starts the program for each run, and reads its output once it has ended. */
export function onceProgram(options: ProgramOptions): Program {
  const { settings, selection, folder } = options;
  const wanted = wantedOutputs(settings, selection);
  const watch = new SilenceWatch(options);
  let child: Child | undefined;
  return {
    async attempt(request) {
      const output = new OnceOutput(options, wanted);
      watch.start(() => {
        const advice = output.advice();
        const message = 'The program has not ended yet, which is fine if it is slow, but';
        return advice && { code: advice.code, message: `${message} ${saying(advice)}.` };
      });
      const finished = new Promise<Answer>((resolve, reject) => {
        child = new Child(commandFor(settings, request), {
          folder,
          field: COMMAND_FIELD,
          verbatim: true,
          line(text) {
            watch.heard();
            if (!output.push(text)) reject(lineTooLong());
          },
          overflow: () => reject(lineTooLong()),
        });
        child.closeInput();
        child.ended.then(({ succeeded, description }) => {
          const answer = output.end();
          resolve(succeeded ? answer : { reason: description });
        }, reject);
      });
      let answer: Answer | undefined;
      try {
        answer = await withTimeout(settings.timeoutSeconds, finished, () => ({ reason: timedOut(settings) }));
      } finally {
        watch.stop(answer?.run !== undefined);
        await child?.stop();
      }
      const { warnings } = output;
      return { ...answer, errorOutput: child!.errorOutput, ...(warnings.length > 0 && { warnings }) };
    },
    close: async () => child?.stop(),
  };
}
