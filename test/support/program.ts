import { entryFile } from '../../service/files/installation.ts';

/** The build where the test command has made one, or else the source. */
export const CLI = entryFile('cli');
