import { serveRuns } from '../../service/simulators/worker-server.ts';
import type { Command } from '../options.ts';

const worker: Command = () => serveRuns(process.stdin, process.stdout);

export default worker;
