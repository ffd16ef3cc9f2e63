import { html, raw } from 'hono/html';
import type { Drawing } from '../../../core/charts/chart.ts';
import { plotSvg } from '../../../core/charts/engine.ts';
import { splitVerdict } from '../../../core/describe/answer.ts';
import { panelsOf, type Fact, type Table } from '../../../core/describe/facts.ts';
import { LIGHT } from '../../../core/charts/palette.ts';
import type { Warning } from '../../../core/errors.ts';
import type { Markup } from './page.ts';

/** The width of a printed page's text, in pixels. */
const PAGE_WIDTH = 720;
/** The same on A4, the narrowest paper. */
const PRINTED_WIDTH = 688;
/** A table of at most so many rows is printed on one page. */
const SHORT_TABLE = 12;
/** From so many columns, figures close up to leave the names room. */
const WIDE_TABLE = 7;
/** In a wide table, in pixels: a digit, and a cell's padding. */
const LETTER = 6.6;
const PADDING = 12;
/** Longer text wraps. */
const LONGEST_TEXT = 26;

export const IN_THE_BUNDLE = 'The JSON bundle holds them all.';

/** Nothing at all, not even the heading, when there is no content. */
export function section(heading: string, ...content: Markup[]): Markup {
  return (
    content.flat().some(Boolean) &&
    html`<section>
      <h2>${heading}</h2>
      ${content.flat()}
    </section>`
  );
}

export function paragraphs(...texts: string[]): Markup {
  return texts.map((text) => html`<p>${text}</p>`);
}

export function question(sentence: string): Markup {
  return html`<p class="question"><strong>Question.</strong> ${sentence}</p>`;
}

/** The conclusion, above its few main figures. */
export function verdict(
  sentence: string,
  figures: Fact[],
  tone: 'good' | 'open' | 'bad',
  note?: string,
): Markup {
  const [answer, rest] = splitVerdict(sentence);
  return html`<div class="verdict ${tone}">
    <p>${answer}<span>${rest}</span></p>
    <dl>
      ${figures.map(
        ({ label, value, detail }) =>
          html`<div>
            <dt>${label}</dt>
            <dd>${value}</dd>
            <dd class="note">${detail}</dd>
          </div>`,
      )}
    </dl>
    ${note && html`<p class="note">${note}</p>`}
  </div>`;
}

/** In one box, however many there are. */
export function warnings(list: Warning[]): Markup {
  return (
    list.length > 0 &&
    html`<div class="warning">
      <strong>${list.length > 1 ? 'Caveats' : 'Caveat'}</strong>
      ${paragraphs(...list.map(({ message }) => message))}
    </div>`
  );
}

export function facts(list: Fact[]): Markup {
  return html`<dl class="facts">
    ${list.map(
      ({ label, value }) =>
        html`<div>
          <dt>${label}</dt>
          <dd>${value}</dd>
        </div>`,
    )}
  </dl>`;
}

/** Columns that do not fit a printed page go on in another table, beside the key columns again. */
export function table(whole: Table): Markup {
  const { columns, rows, details, note } = whole;
  const widths = columns.map(({ label, numeric }, at) => {
    const longest = (texts: (string | undefined)[]): number =>
      Math.max(0, ...texts.map((text) => text?.length ?? 0));
    const cells = longest([...rows, ...(details ?? [])].map((row) => row[at]));
    const heading = Math.min(LONGEST_TEXT, longest(label.split(' ')));
    return PADDING + LETTER * Math.max(heading, numeric ? cells : Math.min(cells, LONGEST_TEXT));
  });
  const panels = columns.some(({ isKey }) => isKey)
    ? panelsOf(columns, widths, PRINTED_WIDTH)
    : [[...columns.keys()]];
  return [...panels.map((indexes) => panel(whole, indexes)), note ? html`<p class="note">${note}</p>` : null];
}

function panel({ columns, rows, details }: Table, indexes: number[]): Markup {
  const kindOf = (at: number): string => (columns[at].numeric ? 'number' : 'text');
  const shape = [
    rows.length <= SHORT_TABLE ? 'short' : 'long',
    ...(columns.length >= WIDE_TABLE ? ['wide'] : []),
  ];
  const cell = (row: number, at: number): Markup => {
    const detail = details?.[row][at];
    // prettier-ignore
    return html`<td class="${kindOf(at)}">${rows[row][at]}${detail && html`<span class="detail">${detail}</span>`}</td>`;
  };
  return html`<table class="${shape.join(' ')}">
    <thead>
      <tr>
        ${indexes.map((at) => html`<th scope="col" class="${kindOf(at)}">${columns[at].label}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${rows.map(
        (_, row) =>
          html`<tr>
            ${indexes.map((at) => cell(row, at))}
          </tr>`,
      )}
    </tbody>
  </table>`;
}

export function figure(draw: Drawing, width = PAGE_WIDTH): Markup {
  const chart = draw({ palette: LIGHT, width });
  return html`<figure>
    <figcaption><strong>${chart.title}</strong>${chart.caption}</figcaption>
    <div role="img" aria-label="${chart.summary}">${raw(plotSvg(chart, width))}</div>
    ${chart.note && html`<p class="note">${chart.note}</p>`}
  </figure>`;
}

/** Two figures side by side. */
export function figurePair(left: Drawing, right: Drawing): Markup {
  const width = (PAGE_WIDTH - 20) / 2;
  return html`<div class="pair">${figure(left, width)}${figure(right, width)}</div>`;
}
