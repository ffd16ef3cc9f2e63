import { commandSchema } from '../../core/spec/command.ts';
import { selectionSchema } from '../../core/spec/selection.ts';
import { answerOf, wantedOutputs } from '../../service/engine/programs/answer.ts';
import { OnceOutput } from '../../service/engine/programs/once-output.ts';
import { Reader } from '../../service/engine/programs/reader.ts';

function setUp(given, selection = {}) {
  const settings = commandSchema.settings.parse({ kind: 'command', command: ['model'], ...given });
  return { settings, wanted: wantedOutputs(settings, selectionSchema.parse(selection)) };
}

const linesOf = (text) => text.replace(/\n$/, '').split('\n');

/** The answers in what a program in stream mode has printed. */
export function streamAnswers(text, given = {}, selection = {}) {
  const { settings, wanted } = setUp(given, selection);
  const answers = [];
  const reader = new Reader(wanted, settings.answers === 'printed', ({ reading, text }) => {
    if (reading) answers.push(answerOf(reading, text, wanted));
  });
  for (const line of linesOf(text)) reader.push(line);
  reader.flush();
  return answers;
}

export function onceAnswer(text, given = {}, selection = {}) {
  const { settings, wanted } = setUp({ mode: 'once', ...given }, selection);
  const output = new OnceOutput({ settings }, wanted);
  for (const line of linesOf(text)) output.push(line);
  return { ...output.end(), warnings: output.warnings };
}
