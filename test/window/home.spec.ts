import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { button, field, goTo, heading, openTab, readJson, runBar, verdict } from './page-support.ts';
import { expect, ROOT, test } from './workbench.ts';

const EXAMPLES = join(ROOT, 'examples');

test('every example stands with its question', async ({ page }) => {
  const cards = page.getByRole('tabpanel').getByRole('listitem');
  await expect(cards.first()).toContainText('Which gauge is steadiest?');
  const shown = [];
  for (const tab of await page.getByRole('tab').all()) {
    await tab.click();
    const panel = page.getByRole('tabpanel', { name: await tab.innerText() });
    await expect(panel.getByRole('listitem').first()).toBeVisible();
    shown.push(...(await panel.getByRole('listitem').allTextContents()));
  }
  const specs = readdirSync(EXAMPLES, { recursive: true }).filter((file) => file.endsWith('.json'));
  for (const file of specs) {
    const { name, description } = readJson(join(EXAMPLES, file));
    expect(shown, file).toContainEqual(expect.stringContaining(name + description));
  }
  expect(shown).toHaveLength(specs.length + readdirSync(join(EXAMPLES, 'data')).length);
  expect(shown.filter((card) => !card.includes('?'))).toEqual([]);
});

test('a template leads to an experiment of one’s own', async ({ page, files }) => {
  await page.getByRole('button', { name: /Use your own model/ }).click();
  await field(page.getByRole('dialog'), 'Folder').fill(files.path('model'));
  await button(page, 'Write the files').click();
  await expect(runBar(page)).toContainText('Find the design with the highest mean');
});

test('one click runs an example, and another opens it', async ({ page }) => {
  await button(page, 'Run Which gauge is steadiest?').click();
  // The file gives gauge B the least noise.
  await expect(verdict(page)).toContainText(/gauge B.* has the lowest RMS/);
  await expect(page.getByText('Confident', { exact: true })).toBeVisible();

  for (const [group, kind] of [
    ['Tables', 'Ranking 2'],
    ['Clouds', 'Cloud 3'],
  ]) {
    await goTo(page, 'Start');
    await openTab(page, group);
    await page.getByRole('tabpanel', { name: group }).getByRole('button', { name: /^Run / }).first().click();
    await expect(page.getByText(kind)).toBeVisible();
    await expect(button(page, 'Verify')).toBeVisible();
  }

  await goTo(page, 'Start');
  await openTab(page, 'Experiments');
  await button(page, 'Open Which gauge is steadiest?').click();
  await expect(heading(page)).toHaveText('Experiment');
  await expect(field(page, 'Sigma of design 3')).toHaveValue('1.5');
});
