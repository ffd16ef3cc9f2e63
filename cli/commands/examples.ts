import { listExamples, EXAMPLES_FOLDER, type ExampleKind } from '../../service/files/examples.ts';
import type { Command } from '../options.ts';
import { formatTable, paragraphs } from '../print/table.ts';
import { print } from '../session.ts';

const COMMANDS: Record<ExampleKind, string> = {
  experiment: 'run',
  calibration: 'calibrate',
  cloud: 'sample',
  data: 'rank',
  track: 'track',
};

const examples: Command = async (_, options) =>
  print(options, await listExamples(), (list) =>
    paragraphs(
      `The examples are in ${EXAMPLES_FOLDER}`,
      formatTable(
        ['command', 'file', 'name'],
        list.map(({ kind, file, name }) => [COMMANDS[kind], file, name]),
      ),
    ),
  );

export default examples;
