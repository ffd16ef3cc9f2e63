import { join } from 'node:path';
import { workbook } from '../rank/support.ts';
import { button, field, goTo, heading, verdict } from './page-support.ts';
import { HOSTILE } from './results-support.ts';
import { expect, ROOT, test } from './workbench.ts';

const preview = (page) => page.getByRole('region', { name: 'The first rows' });
const designs = (page) => page.getByRole('region', { name: 'The designs found' }).getByRole('rowheader');
const role = (page, column) => field(page, `Role of ${column}`);
const table = (name) => join(ROOT, 'test/fixtures/tables', name);

async function ask(page, metric, goal) {
  await field(page, 'Metric').selectOption(metric);
  await field(page, 'Goal').selectOption(goal);
  await button(page, 'Rank').click();
}

test('a dropped CSV file is previewed, asks for its column and its question, and is ranked', async ({
  page,
  files,
  dropFile,
}) => {
  const rows = Array.from({ length: 40 }, (_, run) => [
    `${HOSTILE};1,${run};9,${run}`,
    `=1+1;5,${run};2,${run}`,
  ]);
  await dropFile(
    files.write('trial é.csv', ['filter;range;time', ...rows.flat()].join('\r\n')),
    heading(page),
  );
  await expect(preview(page).getByRole('cell').first()).toHaveText(HOSTILE);
  await expect(page.getByText(/trial é\.csv.*choose one with the role “Value”/)).toBeVisible();
  await expect(role(page, 'filter')).toHaveValue('design');
  await expect(button(page, 'Rank')).toBeDisabled();

  await role(page, 'time').selectOption('Value');
  await expect(page.getByText('2 designs with 80 runs')).toBeVisible();
  await expect(role(page, 'range')).toHaveValue('');
  await button(page, 'Rank').click();
  await expect(field(page, 'Metric')).toBeFocused();
  await expect(field(page, 'Goal')).toHaveAccessibleDescription(/which way is better/);
  await field(page, 'Confidence').fill('190');
  await expect(field(page, 'Confidence')).toHaveAccessibleDescription(/Give a percentage/);
  await field(page, 'Confidence').clear();
  await field(page, 'Further runs to plan').fill('-1');
  await ask(page, 'RMS about zero', 'Lowest is best');
  await expect(field(page, 'Further runs to plan')).toHaveAttribute('aria-invalid', 'true');
  await field(page, 'Further runs to plan').clear();
  await button(page, 'Rank').click();
  await expect(verdict(page)).toContainText('"=1+1" has the lowest RMS');
  await expect(heading(page)).toHaveText('trial é.csv');

  await goTo(page, 'Rank a table');
  await ask(page, 'Mean', 'Highest is best');
  await expect(verdict(page)).toContainText(`"${HOSTILE}" has the highest mean`);
  await expect(page.locator('main img')).toHaveCount(0);
});

test('roles make designs of two factors, filter the rows and pair the runs', async ({ page, dropFile }) => {
  await dropFile(table('mesa-fishery.csv'), heading(page));
  await page.getByRole('button', { name: 'Compare each combination' }).click();
  await expect(page.getByText('4 designs with 28 runs')).toBeVisible();
  await expect(designs(page).first()).toHaveText('quota = 15, patrol_rate = 0.25');

  await role(page, 'quota').selectOption('Filter');
  await field(page, 'Rows to keep by quota').selectOption('30');
  await expect(designs(page)).toHaveText(['0.25', '0.75']);
  await role(page, 'iteration').selectOption('Run');
  await field(page, 'Paired runs').check();
  await ask(page, 'Mean', 'Highest is best');
  await expect(verdict(page)).toContainText('"0.75" has the highest mean');
  await expect(page.getByText('quota=30', { exact: true })).toBeVisible();
});

test('a workbook is ranked from the chosen sheet, and a file that is no table is refused', async ({
  page,
  files,
  dropFile,
  chooseFile,
}) => {
  await goTo(page, 'Rank a table');
  const picture = files.write(
    'plot.png',
    new Uint8Array([0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13]),
  );
  await chooseFile(picture, () => button(page, 'Choose a file…').click());
  await expect(page.getByRole('alert')).toContainText('plot.png is not a text file');

  const book = await workbook({
    Raw: [['old', 'new'], ...Array.from({ length: 30 }, (_, run) => [3 + run / 100, 1 + run / 100])],
    Totals: [
      ['design', 'runs', 'rms'],
      ['left', 200, 2],
      ['right', 100, 1],
    ],
  });
  await dropFile(files.write('book.xlsx', book), heading(page));
  await field(page, 'Sheet').selectOption('Raw');
  await expect(page.getByText('2 designs with 60 runs')).toBeVisible();
  await expect(role(page, 'new')).toHaveValue('design');
  await field(page, 'Sheet').selectOption('Totals');
  await expect(page.getByText('2 designs with 300 runs')).toBeVisible();
  await expect(field(page, 'Procedure')).toBeDisabled();
  await field(page, 'Goal').selectOption('Lowest is best');
  await button(page, 'Rank').click();
  await expect(verdict(page)).toContainText('"right" has the lowest RMS');
});
