import { SigmabenchError } from '../../core/errors.ts';

export const TOO_LARGE = 'too-large';

/** A request's body, refused before it is read if its stated length is past the limit, and else once it passes it. */
export async function* limitedBody(request: Request, mostBytes: number): AsyncGenerator<Uint8Array> {
  const refuseAbove = (bytes: number): void => {
    if (bytes <= mostBytes) return;
    throw new SigmabenchError(TOO_LARGE, `This is past the limit of ${mostBytes / 2 ** 20} MB.`);
  };
  refuseAbove(Number(request.headers.get('Content-Length')));
  let bytes = 0;
  for await (const chunk of request.body ?? []) {
    refuseAbove((bytes += chunk.length));
    yield chunk;
  }
}
