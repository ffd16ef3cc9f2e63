import { dirname, resolve } from 'node:path';
import { inputError } from '../../core/errors.ts';
import { printedResult } from '../../service/api/result.ts';
import type { CloudRecord } from '../../service/clouds/record.ts';
import { readSpecFile } from '../../service/files/spec-file.ts';
import type { Command } from '../options.ts';
import { formatCloud } from '../print/cloud.ts';
import { formatWarnings, paragraphs } from '../print/table.ts';
import { printable } from '../print/text.ts';
import { print, withSession } from '../session.ts';

const sample: Command = (file, options) =>
  withSession(options, async ({ call, complete }) => {
    const { seed, workers } = options;
    const out = options.out && resolve(options.out);
    if (out === resolve(file)) {
      throw inputError(`${out} is the cloud file itself, which would be lost; choose another name`, 'out');
    }
    const spec = await readSpecFile(file, (warning) => console.error(formatWarnings([warning])));
    const { id } = await call('cloud.start', { spec, seed, folder: dirname(resolve(file)), out, workers });
    await complete(id);
    const record = (await call('record.get', { id })) as CloudRecord;
    print(options, printedResult(record), () =>
      paragraphs(
        formatCloud({ ...record.result!, name: record.name }),
        printable(`Saved as number ${id}${out === undefined ? '' : `, and written to ${out}`}.`),
      ),
    );
  });

export default sample;
