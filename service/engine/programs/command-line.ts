export { commandFor } from '../../../core/simulation/command-line.ts';
