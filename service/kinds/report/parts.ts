import { html, raw } from 'hono/html';
import type { Drawing } from '../../../core/charts/chart.ts';
import { plotSvg } from '../../../core/charts/engine.ts';
import type { Fact, Table } from '../../../core/describe/facts.ts';
import { LIGHT } from '../../../core/charts/palette.ts';
import type { Warning } from '../../../core/errors.ts';
import type { Markup } from './page.ts';

/** The width of a printed page's text, in pixels. */
const PAGE_WIDTH = 720;
/** A table of at most so many rows is printed on one page. */
const SHORT_TABLE = 12;
/** From so many columns, figures close up to leave the names room. */
const WIDE_TABLE = 7;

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

/** The conclusion, above its few main figures. */
export function verdict(sentence: string, figures: Fact[], tone: 'good' | 'open' | 'bad'): Markup {
  return html`<div class="verdict ${tone}">
    <p>${sentence}</p>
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
  </div>`;
}

export function warnings(list: Warning[]): Markup {
  return list.map(({ message }) => html`<p class="warning"><strong>Warning.</strong> ${message}</p>`);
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

export function table({ columns, rows, note }: Table): Markup {
  const kindOf = (column: number): string => (columns[column].numeric ? 'number' : 'text');
  const shape = [
    rows.length <= SHORT_TABLE ? 'short' : 'long',
    ...(columns.length >= WIDE_TABLE ? ['wide'] : []),
  ];
  return html`<table class="${shape.join(' ')}">
      <thead>
        <tr>
          ${columns.map(({ label }, at) => html`<th scope="col" class="${kindOf(at)}${label.includes(' ') ? '' : ' word'}">${label}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows.map(
          (row) =>
            html`<tr>
              ${row.map((cell, at) => html`<td class="${kindOf(at)}">${cell}</td>`)}
            </tr>`,
        )}
      </tbody>
    </table>
    ${note && html`<p class="note">${note}</p>`}`;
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
