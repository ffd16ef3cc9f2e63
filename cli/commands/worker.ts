import { serveRuns } from '../../service/engine/pool/worker-server.ts';
import type { Command } from '../options.ts';

const worker: Command = () => serveRuns(process.stdin, process.stdout);

export default worker;
