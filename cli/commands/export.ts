import { inputError } from '../../core/errors.ts';
import { toId } from '../arguments.ts';
import type { Command } from '../options.ts';
import { print, withSession } from '../session.ts';

const exportRecord: Command = (argument, options) =>
  withSession(options, async ({ call }) => {
    const { out, analysis } = options;
    const id = toId(argument);
    if (!out) throw inputError('Name the file to write with --out, such as --out report.html.');
    await call('record.export', { id, analysis, path: out });
    print(options, { id, out }, () => `Number ${id} was written to ${out}.`);
  });

export default exportRecord;
