import { z } from 'zod';
import { listExamples } from '../files/examples.ts';
import { writeAtomically } from '../files/atomic-write.ts';
import { readSpecFile } from '../files/spec-file.ts';
import { handler, pathField } from './handler.ts';

export const fileHandlers = {
  'example.list': handler({}, listExamples),

  /** The content of an experiment, cloud or track file, not yet checked against its schema. */
  'file.read': handler({ path: pathField }, (_, { path }) => readSpecFile(path)),

  'file.write': handler(
    { path: pathField, content: z.string(), encoding: z.enum(['utf8', 'base64']).default('utf8') },
    (_, { path, content, encoding }) =>
      writeAtomically(path, (write) => write(Buffer.from(content, encoding))),
  ),
};
