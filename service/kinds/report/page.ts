import { html, raw } from 'hono/html';
import { failsChecks } from '../../../core/describe/cloud-status.ts';
import { originFacts } from '../../../core/describe/origin.ts';
import type { RecordKind, SavedRecord } from '../../store/record.ts';
import { STYLE } from './style.ts';

type Fragment = ReturnType<typeof html> | false | null | undefined;

/** Made by the `html` tag, which escapes all that is put into it. What is false or absent is left out. */
export type Markup = Fragment | Markup[];

const KINDS: Record<RecordKind, string> = {
  experiment: 'Experiment',
  calibration: 'Calibration',
  ranking: 'Ranking of recorded results',
  cloud: 'Cloud',
};

const UNFINISHED: Partial<Record<SavedRecord['status'], string>> = {
  running: 'Still running when this report was made.',
  paused: 'Paused before its end.',
  failed: 'Failed before its end.',
};

/** The report can neither run nor fetch anything, wherever it is opened. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

export function page(record: SavedRecord, body: Markup): ReturnType<typeof html> {
  const { id, kind, name, status, failure, notes } = record;
  const { description, seed } = record.spec as { description?: string; seed?: string };
  const origin = [
    ['Record', `${KINDS[kind]} ${id}`],
    ['Started', moment(record.createdAt)],
    ['Last changed', moment(record.updatedAt)],
    ['Seed', seed],
    ...originFacts(record).map(({ label, value }) => [label, value]),
  ].filter(([, value]) => value);
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content="${POLICY}" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${name} · sigmabench report</title>
        ${raw(`<style>${STYLE}</style>`)}
      </head>
      <body>
        <main>
          <header>
            <p class="kind"><span>sigmabench</span> ${KINDS[kind]} · ${moment(record.createdAt)}</p>
            <h1>${name}</h1>
            ${description && html`<p class="description">${description}</p>`}
          </header>
          ${UNFINISHED[status] && html`<p class="warning ${status}"><strong>${UNFINISHED[status]}</strong> ${failure?.message}</p>`}
          ${failsChecks(record) && html`<p class="warning failed"><strong>Checks failed.</strong> The points were drawn, but do not follow the law that was asked for.</p>`}
          ${body}
          ${
            notes.trim() &&
            html`<section>
              <h2>Notes</h2>
              <p class="written">${notes}</p>
            </section>`
          }
          <footer>
            <dl>
              ${origin.map(
                ([label, value]) =>
                  html`<div>
                    <dt>${label}</dt>
                    <dd>${value}</dd>
                  </div>`,
              )}
            </dl>
          </footer>
        </main>
      </body>
    </html>`;
}

function moment(timestamp: string): string {
  return `${timestamp.slice(0, 16).replace('T', ' ')} UTC`;
}
