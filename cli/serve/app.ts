import { Hono } from 'hono';
import { streamSSE } from 'hono/streaming';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import { json } from 'node:stream/consumers';
import { BAD_INPUT, inputError, toFailure } from '../../core/errors.ts';
import { LIMITS } from '../../core/spec/limits.ts';
import { pageFile, SAFE_HEADERS } from '../../service/api/hosting/page.ts';
import type { Service } from '../../service/api/service.ts';
import { limitedBody, TOO_LARGE } from './body.ts';
import { FORBIDDEN, needsToken, NO_TOKEN, ownPageOnly } from './guard.ts';
import type { Transfers } from './transfers.ts';

/** Room for the largest experiment file, with its quotes escaped. */
const MOST_CALL_BYTES = 2 * LIMITS.specFileBytes;

const RECONNECT_MS = 1000;

const STATUSES: Record<string, ContentfulStatusCode> = {
  [BAD_INPUT]: 400,
  [NO_TOKEN]: 401,
  [FORBIDDEN]: 403,
  [TOO_LARGE]: 413,
};

/** Every answer under /api but the events is an `Outcome`. Only the page's own scripts, styles and fonts are open to all. */
export function createApp(service: Service, transfers: Transfers, token: string): Hono {
  const app = new Hono();

  app.use(async (context, next) => {
    await next();
    for (const [name, value] of Object.entries(SAFE_HEADERS)) context.header(name, value);
  });
  app.use(ownPageOnly);
  for (const path of ['/', '/index.html', '/api/*']) app.use(path, needsToken(token));
  app.onError((error, context) => {
    const failure = toFailure(error);
    const status = STATUSES[failure.code] ?? 500;
    const isCall = context.req.path.startsWith('/api/');
    return isCall ? context.json({ ok: false, failure }, status) : context.text(failure.message, status);
  });

  app.post('/api/call/:method', async (context) => {
    const input = await json(limitedBody(context.req.raw, MOST_CALL_BYTES)).catch((error: unknown) => {
      throw error instanceof SyntaxError ? inputError('The body of a call must be JSON, such as {}.') : error;
    });
    return context.json((await service.dispatch(context.req.param('method'), input)) as object);
  });

  app.get('/api/events', (context) =>
    streamSSE(context, async (stream) => {
      const closed = new Promise<void>((resolve) => stream.onAbort(resolve));
      const unsubscribe = service.subscribe((event) => void stream.writeSSE({ data: JSON.stringify(event) }));
      await stream.write(`retry: ${RECONNECT_MS}\n\n`);
      await closed;
      unsubscribe();
    }),
  );

  app.post('/api/uploads', async (context) => {
    const content = limitedBody(context.req.raw, LIMITS.dataFileBytes);
    return context.json({
      ok: true,
      value: await transfers.upload(context.req.query('name') ?? '', content),
    });
  });

  app.post('/api/downloads', async (context) =>
    context.json({ ok: true, value: await transfers.reserve(context.req.query('name') ?? '') }),
  );

  app.get(
    '/downloads/:ticket',
    async (context) => (await transfers.download(context.req.param('ticket'))) ?? context.notFound(),
  );

  // Browsers ask for this unbidden, and log an error if it is refused.
  app.get('/favicon.ico', (context) => context.body(null, 204));
  app.get('*', (context) => pageFile(context.req.path));
  return app;
}
