import { existsSync, mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { request } from 'node:http';
import { basename, dirname } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, it, onTestFinished } from 'vitest';
import { limitedBody } from '../../cli/serve/body.ts';
import { safeFileName } from '../../service/api/hosting/file-name.ts';
import { sigmabench, sigmabenchJson } from '../support/cli.ts';
import { scratch } from '../support/scratch.ts';
import { firstLine, startServe } from './serve-process.ts';
import { ENDLESS, PATIENT, QUICK } from './support.ts';

function withPage() {
  const files = scratch();
  for (const folder of ['page', 'temp']) mkdirSync(files.path(folder));
  files.write('page/index.html', '<title>the page</title>');
  files.write('page/app.js', '1');
  files.write('secret.txt', 'beside the page');
  const temp = files.path('temp');
  return { files, temp, env: { SIGMABENCH_PAGE: files.path('page'), TMPDIR: temp, TEMP: temp } };
}

async function serve() {
  const { files, temp, env } = withPage();
  const server = await startServe(files.db, { env });
  onTestFinished(() => server.stop());
  const signed = { Authorization: `Bearer ${server.token}` };
  /** Unlike fetch, this sends the path and the Host header as given. */
  const open = (path, { headers = signed, body } = {}) =>
    new Promise((resolve, reject) => {
      const method = body === undefined ? 'GET' : 'POST';
      request({ host: '127.0.0.1', port: server.port, path, method, headers, agent: false }, resolve)
        .on('error', reject)
        .end(body);
    });
  const send = async (path, options) => {
    const response = await open(path, options);
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  };
  const post = async (path, body = '') => JSON.parse((await send(`/api/${path}`, { body })).body).value;
  const call = (method, input = {}) => post(`call/${method}`, JSON.stringify(input));
  return { ...server, files, temp, env, signed, open, send, post, call };
}

describe('sigmabench serve', () => {
  it('prints an address on loopback that opens the page again and again, with a new token each time', async () => {
    const { files, env, token } = await serve();
    const child = sigmabench(files.db, ['serve'], { env });
    onTestFinished(() => (child.kill(), child));
    const url = await firstLine(child);
    expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=[0-9a-f]{48}$/);
    expect(url).not.toContain(token);
    for (const response of [await fetch(url), await fetch(url)]) {
      expect(await response.text()).toContain('the page');
      expect(response.headers.get('Content-Security-Policy')).toContain("default-src 'none'");
      expect(response.headers.get('Set-Cookie')).toBeNull();
    }
    // A server on all addresses would also answer on this second address of loopback.
    await expect(
      fetch(url.replace('127.0.0.1', '127.0.0.2'), { signal: AbortSignal.timeout(2000) }),
    ).rejects.toThrow();
  });

  it('refuses every call without the token, or from another host or origin', async () => {
    const { send, signed, token, port, files } = await serve();
    const refusals = [
      [401, {}],
      [401, { Authorization: `Bearer ${'0'.repeat(token.length)}` }],
      [401, { Authorization: `Bearer ${token.slice(0, -1)}` }],
      ...[`example.invalid:${port}`, `127.0.0.1.example.invalid:${port}`].map((Host) => [
        403,
        { ...signed, Host },
      ]),
      ...['http://example.invalid', 'null', `http://127.0.0.1:${port + 1}`].map((Origin) => [
        403,
        { ...signed, Origin },
      ]),
    ];
    const writing = JSON.stringify({ path: files.path('written'), content: 'x' });
    const routes = [
      ['/'],
      ['/index.html'],
      ['/api/events'],
      ['/api/call/file.write', writing],
      ['/%61pi/call/file.write', writing],
      ['/api/uploads', 'x'],
      ['/api/downloads', ''],
    ];
    for (const [status, headers] of refusals) {
      for (const [path, body] of routes) {
        expect((await send(path, { headers, body })).status, `${path} ${JSON.stringify(headers)}`).toBe(
          status,
        );
      }
    }
    expect(existsSync(files.path('written'))).toBe(false);

    const tunnelled = { ...signed, Host: 'localhost:9000', Origin: 'http://localhost:9000' };
    await send('/api/call/file.write', { headers: tunnelled, body: writing });
    expect(existsSync(files.path('written'))).toBe(true);
  });

  it('serves no file outside the page, and names what is wrong with a call', async () => {
    const { send, signed, files } = await serve();
    expect((await send('/app.js')).headers['content-type']).toContain('javascript');
    const outside = [
      '../secret.txt',
      '..%2fsecret.txt',
      '%2e%2e/secret.txt',
      '%252e%252e%252fsecret.txt',
      '..\\secret.txt',
      '..%5csecret.txt',
      'app.js%00',
      encodeURI(files.path('secret.txt')),
      'downloads/..%2fsecret.txt',
    ];
    for (const path of outside) expect((await send(`/${path}`)).status, path).toBeOneOf([400, 404]);

    expect(await send('/api/call/job.list', { body: '{' })).toMatchObject({
      status: 400,
      body: expect.stringContaining('JSON'),
    });
    expect((await send('/api/call/__proto__', { body: '{}' })).body).toContain('no call named');
    const headers = { ...signed, 'Content-Length': 201 * 2 ** 20 };
    for (const [path, limit] of [
      ['call/job.list', '100 MB'],
      ['uploads', '200 MB'],
    ]) {
      expect(await send(`/api/${path}`, { headers, body: '' })).toMatchObject({
        status: 413,
        body: expect.stringContaining(limit),
      });
    }
  });

  it('refuses a body of no stated length once it passes the limit', async () => {
    const read = (bytes) =>
      text(limitedBody(new Request('http://127.0.0.1/', { method: 'POST', body: 'x'.repeat(bytes) }), 10));
    expect(await read(10)).toHaveLength(10);
    await expect(read(11)).rejects.toThrow('past the limit');
  });

  it('runs an experiment, tells of its end, and carries files through a private folder that it removes', async () => {
    const { open, send, post, call, stop, temp } = await serve();
    const path = await post(`uploads?name=${encodeURIComponent('../é x.json')}`, JSON.stringify(QUICK));
    expect([basename(path), dirname(dirname(dirname(path)))]).toEqual(['_é x.json', temp]);
    if (process.platform !== 'win32') expect(statSync(dirname(dirname(path))).mode & 0o077).toBe(0);

    let heard = '';
    (await open('/api/events')).on('data', (chunk) => (heard += chunk)).on('error', () => undefined);
    const { id } = await call('experiment.start', { experiment: JSON.parse(readFileSync(path, 'utf8')) });
    await expect.poll(() => heard, PATIENT).toMatch(/^data: \{"type":"ended".*"confident"/m);

    const download = await post(`downloads?name=${encodeURIComponent('é.csv')}`);
    await call('record.export', { id, path: download.path });
    const { body, headers } = await send(`/downloads/${download.ticket}`, { headers: {} });
    expect([body, headers['content-disposition']]).toEqual([
      expect.stringContaining('steady'),
      "attachment; filename*=UTF-8''%C3%A9.csv",
    ]);
    expect((await send(`/downloads/${download.ticket}`)).status).toBe(404);
    await expect.poll(() => existsSync(download.path)).toBe(false);

    await stop();
    // Windows has no signals, and ends a process outright.
    if (process.platform !== 'win32') expect(readdirSync(temp)).toEqual([]);
  });

  it.runIf(process.platform !== 'win32').each(['SIGINT', 'SIGTERM'])(
    'pauses running work on %s',
    async (signal) => {
      const { call, stop, files } = await serve();
      const { id } = await call('experiment.start', { experiment: ENDLESS, workers: 1 });
      await expect.poll(async () => (await call('record.get', { id })).size, PATIENT).toBeGreaterThan(0);
      const { exitCode, stdout, stderr } = await stop(signal);
      expect([exitCode, stderr]).toEqual([130, expect.stringContaining(`Stopped number ${id}`)]);
      expect(JSON.parse(stdout).url).toContain('token');
      expect((await sigmabenchJson(files.db, ['show', id])).status).toBe('paused');
    },
  );

  it('says why it cannot start', async () => {
    const { port, files, env } = await serve();
    const start = (args, extra) => sigmabench(files.db, ['serve', ...args], { env: { ...env, ...extra } });
    const refusal = (exitCode, words) => ({ exitCode, stdout: '', stderr: expect.stringContaining(words) });
    expect(await start(['--port', port])).toMatchObject(refusal(1, `Port ${port} is in use`));
    expect(await start(['--port', 70000])).toMatchObject(refusal(2, '--port: give a whole number'));
    expect(await start([], { SIGMABENCH_PAGE: files.folder })).toMatchObject(refusal(1, 'npm run build'));
  });
});

it.each([
  ['Which is best?.html', 'Which is best_.html'],
  ['..\\..\\a/b.csv', '_.._a_b.csv'],
  ['..', 'untitled'],
  ['.json', 'untitled.json'],
  ['NUL.csv', '_NUL.csv'],
  ['\ud800\n.svg', '\ufffd_.svg'],
  [`${'é'.repeat(500)}.csv`, `${'é'.repeat(75)}.csv`],
])('makes a safe file name, case %#', (name, expected) => {
  expect(safeFileName(name)).toBe(expected);
});
