import { join } from 'node:path';
import type { Language } from '../../core/spec/languages.ts';
import { quoteForShell } from '../../service/files/shell.ts';
import type { Command } from '../options.ts';
import { paragraphs } from '../print/table.ts';
import { printable } from '../print/text.ts';
import { print, withSession } from '../session.ts';

const init: Command = (folder, options) =>
  withSession(options, async ({ call }) => {
    // The service checks the name.
    const language = options.language?.toLowerCase() as Language;
    const file = printable(quoteForShell(join(folder, 'experiment.json')));
    print(options, await call('program.init', { folder, language }), ({ files }) =>
      paragraphs(
        files.map((path) => printable(`Wrote ${path}`)).join('\n'),
        `Put your own model into the program, and its designs into the experiment. They also run as they are:\n  sigmabench try ${file}\n  sigmabench run ${file}`,
      ),
    );
  });

export default init;
