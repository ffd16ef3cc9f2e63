import type { Command } from '../options.ts';
import { serveUntilStopped } from '../serve/until-stopped.ts';

const serve: Command = (_, options) => serveUntilStopped(options);

export default serve;
