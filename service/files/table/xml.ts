const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** A part as Latin-1, which keeps every byte and is quick. `textOf` decodes the pieces that are text. */
export function sourceOf(part?: Uint8Array): string {
  return part ? Buffer.from(part.buffer, part.byteOffset, part.length).toString('latin1') : '';
}

export function textOf(source: string): string {
  if (!/[&_<\x80-\xff]/.test(source)) return source;
  return Buffer.from(source, 'latin1')
    .toString()
    .replace(
      /<!\[CDATA\[([^]*?)(?:\]\]>|$)|&(?:#(\d{1,7})|#x([\da-f]{1,6})|(amp|lt|gt|quot|apos));|_x([\da-f]{4})_/gi,
      (all, raw?: string, decimal?: string, hex?: string, name?: string, escaped?: string) => {
        if (raw !== undefined) return raw;
        if (name) return ENTITIES[name] ?? all;
        const code = decimal ? Number(decimal) : parseInt(hex ?? escaped!, 16);
        return code <= 0x10ffff ? String.fromCodePoint(code) : all;
      },
    );
}

export interface Element {
  attributes: string;
  inner: string;
}

const OPENINGS = new Map<string, RegExp>();

/** The elements of this name, under any namespace prefix. They must not nest. */
export function elementsOf(source: string, name: string): Element[] {
  if (!OPENINGS.has(name))
    OPENINGS.set(name, new RegExp(`<((?:\\w+:)?${name})(?=[\\s/>])((?:"[^"<]*"|[^<>"])*)>`, 'g'));
  const opening = OPENINGS.get(name)!;
  const elements: Element[] = [];
  opening.lastIndex = 0;
  for (let match; (match = opening.exec(source));) {
    const [, tag, attributes] = match;
    const end = attributes.endsWith('/') ? opening.lastIndex : source.indexOf(`</${tag}>`, opening.lastIndex);
    if (end < 0) throw new Error(`<${name}> has no end`);
    elements.push({ attributes, inner: source.slice(opening.lastIndex, end) });
    opening.lastIndex = end;
  }
  return elements;
}

const ATTRIBUTES = new Map<string, RegExp>();

export function attributeOf(attributes: string, name: string): string | undefined {
  if (!ATTRIBUTES.has(name))
    ATTRIBUTES.set(name, new RegExp(`[\\s:]${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)')`));
  const match = ATTRIBUTES.get(name)!.exec(attributes);
  return match ? textOf(match[1] ?? match[2]) : undefined;
}

/** The text of a string whose pieces differ in format, without the reading aids of Japanese. */
export function richTextOf(source: string): string {
  const pieces = elementsOf(source.split(/<(?:\w+:)?rPh\s/, 1)[0], 't');
  return pieces.map(({ inner }) => textOf(inner)).join('');
}
