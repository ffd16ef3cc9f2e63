import {
  expectAccessibleInBothThemes,
  expectTip,
  HOSTILE,
  plotOf,
  press,
  synthetic,
  visit,
} from './results-support.ts';
import { expect, test } from './workbench.ts';

test('a calibration is read, then compared with another and with an experiment', async ({
  page,
  cli,
  files,
}) => {
  const file = files.write('a.json', synthetic([HOSTILE, 'b', 'c']));
  const ocba = await cli('calibrate', file, '--repeats', 30, '--procedure', 'ocba');
  await cli('calibrate', file, '--repeats', 30, '--procedure', 'ucba');
  await cli('run', file);

  await visit(page, '/record/1');
  await expect(page.getByRole('group', { name: 'Verdict' })).toContainText(ocba.verdict);
  await plotOf(page, 'Correct picks against the budget');
  await expectAccessibleInBothThemes(page);

  await press(page.getByRole('button', { name: 'Compare…' }));
  await press(page.getByRole('button', { name: 'Choose results…' }));
  await page.getByLabel('Search by name or number').fill('calibration');
  await expect(page.getByRole('checkbox')).toHaveCount(2);
  await press(page.getByRole('checkbox', { name: 'Calibration 2' }), 'Space');
  await press(page.getByRole('button', { name: 'Compare', exact: true }));

  const plot = await plotOf(page, 'Correct picks against runs');
  const correct = Number((100 * ocba.correct).toFixed(1));
  await expect(plot).toHaveAccessibleName(new RegExp(`\\(ocba\\) ends at ${correct}%.*\\(ucba\\) ends at`));
  await expectTip(plot, 'th', [`#1 ${HOSTILE} (ocba)`, `#2 ${HOSTILE} (ucba)`]);
  await expect(page.locator('main img')).toHaveCount(0);

  await visit(page, '/compare?ids=1,2,3,99');
  await expect(page.getByRole('list', { name: 'Warnings' })).toContainText('99');
  await expect(await plotOf(page, 'Stated confidence against runs')).toHaveAccessibleName(
    /#3 .*\(robust\) ends at/,
  );
  await press(page.getByRole('radio', { name: 'Correct picks' }), 'Space');
  await expect(page.getByRole('main')).toContainText('Left out, for want of this figure: #3.');
  await expectAccessibleInBothThemes(page);
  await press(page.getByRole('button', { name: 'Take number 2 out' }));
  await expect(page.getByRole('region', { name: 'Compared' }).locator('td:nth-child(4)')).toHaveText([
    'ocba',
    'robust',
  ]);

  await visit(page, '/compare?ids=nonsense');
  await expect(page.getByText('Nothing to compare yet')).toBeVisible();
});
