import { readFileSync } from 'node:fs';
import { expect } from './workbench.ts';

export const button = (scope, name) => scope.getByRole('button', { name, exact: true });
export const field = (scope, label) => scope.getByLabel(label, { exact: true });
export const runBar = (page) => page.getByRole('region', { name: 'Run bar' });
export const messages = (page) => page.getByRole('region', { name: 'Messages' });
export const verdict = (page) => page.getByRole('group', { name: 'Verdict' });
export const heading = (page) => page.getByRole('heading', { level: 1 });
export const openTab = (page, name) => page.getByRole('tab', { name }).click();
export const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

/** Through the side bar, and only on once the page is there. */
export async function goTo(page, name) {
  const link = page.getByRole('navigation', { name: 'Pages' }).getByRole('link', { name });
  await link.click();
  await expect(link).toHaveAttribute('aria-current', 'page');
}

export function expectValues(inputs, values) {
  return expect.poll(() => inputs.evaluateAll((all) => all.map(({ value }) => value))).toEqual(values);
}

/** Answers each request with its `level`, a little off, so that the lowest level is best. */
export const MODEL = `
import { createInterface } from 'node:readline';
for await (const line of createInterface({ input: process.stdin })) {
  const { parameters, run } = JSON.parse(line);
  console.log(String(parameters.level + Math.sin(run * parameters.level) / 100));
}`;

export const programExperiment = {
  name: 'Levels',
  simulator: { kind: 'command', command: [process.execPath, 'model.mjs'] },
  designs: { grid: { level: [1, 2] } },
};
