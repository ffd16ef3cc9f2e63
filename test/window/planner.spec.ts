import { expectAccessibleInBothThemes, plotOf, visit } from './results-support.ts';
import { expect, test } from './workbench.ts';

test('the planner answers as it is typed in, and keeps its settings', async ({ page }) => {
  await visit(page, '/planner');
  const answers = page.getByRole('main').getByRole('status').locator('.value');
  const gap = page.getByLabel('Gap in RMS');
  // SciPy: the least n with f.cdf(ratio ** 2, n - 1, n - 1) at the chance, and f.cdf(1.4 ** 2, 19, 9).
  await expect(answers.first()).toHaveText('692');
  await gap.fill('10');
  await page.getByLabel('Chance wanted').fill('95');
  await expect(answers.first()).toHaveText('300');
  await gap.fill('40');
  await page.getByRole('textbox', { name: 'Runs of the leader' }).fill('10');
  await page.getByRole('textbox', { name: 'Runs of the rival' }).fill('20');
  await expect(answers.nth(1)).toHaveText('84.92%');
  // And f.cdf(1.4 ** 2, 79, 39).
  await expect(await plotOf(page, 'A wider or narrower gap')).toHaveAccessibleName(/40 and 80 runs: 98.88%/);

  await gap.fill('0');
  await expect(gap).toHaveAccessibleDescription('Give a number from 0.1 to 1000.');
  await expect(answers).toHaveText(['–', '–', '–']);

  // Trailović and Pao's Figure 5 is lowest at 18 runs for designs 2% apart.
  await gap.fill('2');
  await expect(answers.last()).toHaveText('18');
  await expect(await plotOf(page, 'If the leader had endless runs')).toHaveAccessibleName(
    /lowest at 18 runs/,
  );
  for (const title of [
    'Runs that a gap needs',
    'Both run counts',
    'More runs of the leader',
    'More runs of the rival',
  ])
    await plotOf(page, title);
  await expectAccessibleInBothThemes(page);

  await page.reload();
  await expect(gap).toHaveValue('2');

  // SciPy: the least n at which the binomial sum for 5% against 10% reaches 0.9.
  await page.getByLabel('Chance wanted').fill('90');
  await page.getByRole('radio', { name: 'Share' }).check();
  await expect(answers.first()).toHaveText('91');
  await page.getByLabel('Higher share').fill('4');
  await expect(page.getByLabel('Higher share')).toHaveAccessibleDescription(
    'Give more than the lower share.',
  );
  // 2 (1.2816 · 5 / 1)² is 82.1.
  await page.getByRole('radio', { name: 'Mean' }).check();
  await expect(answers.first()).toHaveText('83');
});
