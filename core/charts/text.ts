/**
 * Users' names in charts. They go in through formatter functions, never through ECharts' template strings,
 * and no label has a `rich` style, so that `{c}` and `{a|b}` stay text.
 */

export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** One line, without the characters that XML forbids. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]+/gu, ' ');
}

/** Any user's text that ECharts draws must pass through here. It cuts the middle, since names differ at either end. */
export function shorten(text: string, most: number): string {
  // ECharts caches text widths in a plain object, and would write to Object.prototype for `__proto__`.
  const characters = [...oneLine(text in Object.prototype ? `${text} ` : text)];
  if (characters.length <= most) return characters.join('');
  const tail = Math.floor((most - 1) / 2);
  return `${characters.slice(0, most - 1 - tail).join('')}…${characters.slice(-tail).join('')}`;
}

/** The sentences that apply, as one note. */
export function noteOf(sentences: unknown[]): string | undefined {
  return sentences.filter(Boolean).join(' ') || undefined;
}

export type TipRow = [label: string, value: string, color?: string];

/** A tooltip's markup. It has no `style` attribute, which a strict content policy would refuse. */
export function tip(heading: string, rows: TipRow[] = []): string {
  const dot = (color?: string): string =>
    color
      ? `<svg width="14" height="8" aria-hidden="true"><circle cx="4" cy="4" r="4" fill="${escapeMarkup(color)}"/></svg>`
      : '';
  const lines = rows.map(
    ([label, value, color]) =>
      `<tr><th>${dot(color)}${escapeMarkup(label)}</th><td>${escapeMarkup(value)}</td></tr>`,
  );
  return `<strong>${escapeMarkup(heading)}</strong><table>${lines.join('')}</table>`;
}
