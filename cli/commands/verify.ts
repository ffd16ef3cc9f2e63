import { toId } from '../arguments.ts';
import type { Command } from '../options.ts';
import { printable } from '../print/text.ts';
import { print, withSession } from '../session.ts';
import { withTrust } from '../trust.ts';

const verify: Command = (argument, options) =>
  withSession(options, async ({ call }) => {
    const { analysis, folder, workers, launcher } = options;
    const id = toId(argument);
    const verification = await withTrust(options, (trust) =>
      call('record.verify', { id, analysis, trust, folder, workers, launcher }),
    );
    print(options, { id, ...verification }, ({ message }) => printable(message));
    return verification.matches ? 0 : 1;
  });

export default verify;
