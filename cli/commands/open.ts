import { toFailure } from '../../core/errors.ts';
import { requirePage } from '../../service/api/hosting/page.ts';
import { openWindow } from '../desktop/open-window.ts';
import type { Command } from '../options.ts';
import { printable } from '../print/text.ts';

const open: Command = async (argument, options) => {
  requirePage();
  try {
    return await openWindow(options.db);
  } catch (error) {
    console.error(
      `The window cannot open: ${printable(toFailure(error).message)}. Serving to a browser instead.`,
    );
    return (await import('./serve.ts')).default(argument, options);
  }
};

export default open;
