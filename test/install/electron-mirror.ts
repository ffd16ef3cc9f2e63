import { strToU8, zipSync } from 'fflate';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { onTestFinished } from 'vitest';

/** Writes its first argument to the file that WINDOW_LOG names. */
const PROGRAM = '#!/bin/sh\necho "$1" >> "$WINDOW_LOG"\n';

/** Serves a stand-in for Electron's archive on loopback. Gives the environment that leads Electron's installer to it. */
export async function electronMirror() {
  const archive = zipSync({ electron: [strToU8(PROGRAM), { os: 3, attrs: 0o100755 << 16 }] });
  const hash = createHash('sha256').update(archive).digest('hex');
  const downloads = [];
  const server = createServer(({ url }, response) => {
    const [, version, file] = url.split('/');
    if (file === 'SHASUMS256.txt')
      return response.end(`${hash} *electron-${version}-linux-${process.arch}.zip\n`);
    downloads.push(file);
    response.end(archive);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const address = `http://127.0.0.1:${server.address().port}/`;
  return {
    downloads,
    env: {
      ELECTRON_MIRROR: address,
      npm_config_electron_mirror: address,
      electron_use_remote_checksums: '1',
    },
  };
}
