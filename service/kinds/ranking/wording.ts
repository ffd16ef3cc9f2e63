export { describeSource } from '../../../core/describe/source.ts';
