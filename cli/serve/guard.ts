import type { MiddlewareHandler } from 'hono';
import { timingSafeEqual } from 'node:crypto';
import { SigmabenchError } from '../../core/errors.ts';

export const FORBIDDEN = 'forbidden';
export const NO_TOKEN = 'no-token';

/** Any port, so that a tunnel such as `ssh -L` works. A site that points its own name at loopback fails on the name. */
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost)(:\d{1,5})?$/;

export const ownPageOnly: MiddlewareHandler = ({ req }, next) => {
  const host = req.header('Host') ?? '';
  const origin = req.header('Origin');
  if (!LOOPBACK_HOST.test(host) || (origin !== undefined && origin !== `http://${host}`)) {
    throw new SigmabenchError(FORBIDDEN, 'Only the workbench on 127.0.0.1 may call this server.');
  }
  return next();
};

/** The token never goes into a cookie, which the browser would also send to every other port of this machine. */
export function needsToken(token: string): MiddlewareHandler {
  const expected = Buffer.from(token);
  return ({ req }, next) => {
    const given = Buffer.from(
      req.header('Authorization')?.replace(/^Bearer /, '') ?? req.query('token') ?? '',
    );
    if (given.length !== expected.length || !timingSafeEqual(given, expected)) {
      throw new SigmabenchError(
        NO_TOKEN,
        'The access token is missing or out of date. Open the whole address that sigmabench printed when it last started.',
      );
    }
    return next();
  };
}
