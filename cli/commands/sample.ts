import { dirname, parse, resolve } from 'node:path';
import { inputError } from '../../core/errors.ts';
import { readSpec } from '../arguments.ts';
import type { Command } from '../options.ts';
import { printable } from '../print/text.ts';
import { showRecord } from '../results.ts';
import { withSession } from '../session.ts';

const sample: Command = (file, options) =>
  withSession(options, async (session) => {
    const { seed, workers } = options;
    const out = options.out && resolve(options.out);
    if (out === resolve(file)) {
      throw inputError(`${out} is the cloud file itself, which would be lost; choose another name`, 'out');
    }
    const spec = await readSpec(file);
    const folder = dirname(resolve(file));
    const { id } = await session.call('cloud.start', {
      spec,
      fileName: parse(file).name,
      seed,
      folder,
      out,
      workers,
    });
    await session.complete(id);
    await showRecord(session, id, options);
    if (out) console.error(printable(`The points are in ${out}`));
  });

export default sample;
