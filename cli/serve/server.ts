import { getRequestListener } from '@hono/node-server';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { inputError, SigmabenchError } from '../../core/errors.ts';
import type { Service } from '../../service/api/service.ts';
import { createApp } from './app.ts';
import { Transfers } from './transfers.ts';

const LOOPBACK = '127.0.0.1';

export interface Address {
  url: string;
  port: number;
  token: string;
}

async function listen(server: Server, port: number): Promise<void> {
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const cause = { EADDRINUSE: 'is in use by another program', EACCES: 'is not open to this user' }[
      code ?? ''
    ];
    if (!cause) throw error;
    throw new SigmabenchError(
      'port-unavailable',
      `Port ${port} ${cause}. Choose another with --port, or leave --port out to get a free one.`,
    );
  }
}

/** Serves the workbench on loopback. Port 0 is any free one. */
export async function startServer(
  service: Service,
  wantedPort: number = 0,
): Promise<{ address: Address; close(): Promise<void> }> {
  if (!(Number.isInteger(wantedPort) && wantedPort >= 0 && wantedPort <= 65535)) {
    throw inputError(`give a whole number from 0 to 65535, not ${wantedPort}`, '--port');
  }
  const token = randomBytes(24).toString('hex');
  const transfers = new Transfers();
  const server = createServer(getRequestListener(createApp(service, transfers, token).fetch));
  await listen(server, wantedPort);

  const { port } = server.address() as AddressInfo;
  return {
    address: { url: `http://${LOOPBACK}:${port}/?token=${token}`, port, token },
    async close() {
      server.close();
      server.closeAllConnections();
      await transfers.close();
    },
  };
}
