import { requirePage } from '../../service/api/hosting/page.ts';
import { createService } from '../../service/api/service.ts';
import type { Command } from '../options.ts';
import { INTERRUPTED } from '../session.ts';
import { startServer } from '../serve/server.ts';

/** Serves until a signal comes, then pauses what is running. */
const serve: Command = async (_, options) => {
  requirePage();
  const service = createService(options.db);
  // The listeners stay, so that a second signal cannot cut the pause short.
  const stopped = new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, resolve);
  });
  const server = await startServer(service, options.port);
  console.log(options.json ? JSON.stringify(server.address) : server.address.url);
  console.error('The workbench is at this address, for a browser on this machine. Ctrl-C stops it.');

  await stopped;
  const running = await service.call('job.list', {});
  await service.close();
  await server.close();
  if (running.length > 0)
    console.error(`Stopped number ${running.join(', ')}. Experiments are paused, and can be resumed.`);
  return INTERRUPTED;
};

export default serve;
