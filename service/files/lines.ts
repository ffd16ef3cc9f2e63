const NEWLINE = 10;

export interface LineListener {
  line(text: string): void;
  /** A line has passed the limit. Nothing more is read. */
  overflow(): void;
  /** Asks for lines as they are: untrimmed, and the blank ones too. */
  verbatim?: boolean;
}

/** Cuts a byte stream into lines. Unlike `readline`, it never holds more than the limit. */
export class LineCutter {
  private readonly limit: number;
  private readonly listener: LineListener;
  private pieces: Buffer[] = [];
  private length = 0;

  constructor(limit: number, listener: LineListener) {
    this.limit = limit;
    this.listener = listener;
  }

  push(chunk: Buffer): void {
    for (let start = 0; start < chunk.length && this.length <= this.limit;) {
      const newline = chunk.indexOf(NEWLINE, start);
      const end = newline < 0 ? chunk.length : newline;
      this.pieces.push(chunk.subarray(start, end));
      this.length += end - start;
      if (this.length > this.limit) this.listener.overflow();
      else if (newline >= 0) this.flush();
      start = end + 1;
    }
  }

  /** The start of a line whose end has not come. */
  get unfinished(): string {
    return Buffer.concat(this.pieces, Math.min(this.length, 1000)).toString().trim();
  }

  /** Passes on what is held as a line. */
  flush(): void {
    if (this.length > this.limit || this.pieces.length === 0) return;
    const text = Buffer.concat(this.pieces).toString();
    this.pieces = [];
    this.length = 0;
    if (this.listener.verbatim) this.listener.line(text);
    else if (text.trim()) this.listener.line(text.trim());
  }
}
