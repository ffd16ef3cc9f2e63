import { randomUUID } from 'node:crypto';
import { mkdir, mkdtemp, open, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { Readable } from 'node:stream';
import { writeAtomically } from '../../service/files/atomic-write.ts';
import { safeFileName } from '../../service/api/hosting/file-name.ts';

/** Files on their way between the browser and the service, in a folder that only this user can open. */
export class Transfers {
  private folder?: Promise<string>;
  private readonly downloads = new Map<string, string>();

  /** Gives the path of the copy, which stays until the server stops. */
  async upload(name: string, content: AsyncIterable<Uint8Array>): Promise<string> {
    const path = await this.place(name);
    await writeAtomically(path, async (write) => {
      for await (const chunk of content) await write(chunk);
    });
    return path;
  }

  /**
   * A path for the service to write, and a ticket that fetches it once. The ticket stands in for the token, because
   * browsers store a download's address with the file.
   */
  async reserve(name: string): Promise<{ path: string; ticket: string }> {
    const [path, ticket] = [await this.place(name), randomUUID()];
    this.downloads.set(ticket, path);
    return { path, ticket };
  }

  /** Null if the ticket is unknown or spent, or its file was never written. */
  async download(ticket: string): Promise<Response | null> {
    const path = this.downloads.get(ticket);
    this.downloads.delete(ticket);
    const file = path && (await open(path).catch(() => null));
    if (!file) return null;
    const { size } = await file.stat();
    const stream = file.createReadStream().on('close', () => void remove(dirname(path)));
    const name = encodeURIComponent(basename(path)).replace(
      /['()]/g,
      (mark) => `%${mark.charCodeAt(0).toString(16)}`,
    );
    return new Response(Readable.toWeb(stream) as ReadableStream, {
      headers: {
        'Content-Type': 'application/octet-stream',
        'Content-Length': String(size),
        'Content-Disposition': `attachment; filename*=UTF-8''${name}`,
      },
    });
  }

  async close(): Promise<void> {
    await this.folder?.then(remove, () => undefined);
  }

  /** Each file has a folder of its own, so that it keeps its name. */
  private async place(name: string): Promise<string> {
    const folder = join(await (this.folder ??= mkdtemp(join(tmpdir(), 'sigmabench-'))), randomUUID());
    await mkdir(folder, { recursive: true, mode: 0o700 });
    return join(folder, safeFileName(name));
  }
}

/** A file that another program holds open is left to the system's own clearing of temporary files. */
function remove(folder: string): Promise<void> {
  return rm(folder, { recursive: true, force: true, maxRetries: 3 }).catch(() => undefined);
}
