import { workbook } from '../rank/support.ts';
import { button, field, goTo, heading, verdict } from './page-support.ts';
import { HOSTILE } from './results-support.ts';
import { expect, test } from './workbench.ts';

const preview = (page) => page.getByRole('region', { name: 'The first rows' });

test('a dropped CSV file is previewed, asks for its column, and is ranked', async ({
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
  await expect(page.getByRole('alert')).toContainText(/trial é\.csv.*choose one with “Value column”/);
  await expect(button(page, 'Rank')).toBeDisabled();

  await field(page, 'Value column').selectOption('time');
  await expect(page.getByText('2 designs with 80 runs')).toBeVisible();
  await expect(preview(page).getByRole('columnheader')).toHaveText([
    'Row',
    'filter read as design',
    'range',
    'time read as value',
  ]);
  await field(page, 'Confidence').fill('90');
  await expect(field(page, 'Confidence')).toHaveAccessibleDescription(/write 0\.9/);
  await field(page, 'Confidence').clear();
  await field(page, 'Further runs to plan').fill('-1');
  await button(page, 'Rank').click();
  await expect(field(page, 'Further runs to plan')).toHaveAttribute('aria-invalid', 'true');
  await field(page, 'Further runs to plan').clear();
  await button(page, 'Rank').click();
  await expect(verdict(page)).toContainText('"=1+1" has the lowest RMS');
  await expect(heading(page)).toHaveText('trial é.csv');

  await goTo(page, 'Rank a table');
  await field(page, 'Metric').selectOption('Mean');
  await field(page, 'Goal').selectOption('Highest is best');
  await button(page, 'Rank').click();
  await expect(verdict(page)).toContainText(`"${HOSTILE}" has the highest mean`);
  await expect(page.locator('main img')).toHaveCount(0);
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
  await expect(preview(page).getByRole('columnheader').last()).toHaveText('new read as a design');
  await field(page, 'Sheet').selectOption('Totals');
  await expect(page.getByText('2 designs with 300 runs')).toBeVisible();
  await expect(field(page, 'Procedure')).toBeDisabled();
  await button(page, 'Rank').click();
  await expect(verdict(page)).toContainText('"right" has the lowest RMS');
});
