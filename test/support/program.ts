import { join } from 'node:path';
import { ROOT } from '../../service/installation.ts';

/** The build where the test command has made one, or else the source. */
export const CLI = join(ROOT, process.env.SIGMABENCH_TEST_BUILD ? 'dist/main/cli.js' : 'cli/main.ts');
