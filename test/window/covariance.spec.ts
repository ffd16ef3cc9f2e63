import { button, expectValues, field, goTo, readJson, runBar } from './page-support.ts';
import { expect, test } from './workbench.ts';

async function openSensor(page) {
  await goTo(page, 'Experiment');
  await button(page, 'Details of sensor 1').first().click();
  await page.getByRole('radio', { name: 'Full covariance' }).check();
  return page.getByRole('group', { name: 'Measurement noise, as a matrix' });
}

function paste(cell, text) {
  return cell.evaluate((input, pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', pasted);
    input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }, text);
}

test('cells are linked, in either form, and a bad matrix gets its reason and a repair', async ({
  page,
  catchSaved,
}) => {
  const editor = await openSensor(page);
  const cells = editor.getByRole('textbox');
  await expectValues(cells, ['0.01', '0', '0', '0.01']);

  await field(editor, 'Variance of x').fill('4');
  await field(editor, 'Variance of y').fill('4');
  await field(editor, 'Covariance of y and x').fill('3');
  await expectValues(cells, ['4', '3', '3', '4']);
  // [[a, b], [b, a]] has the eigenvalues a ± b, along the diagonals.
  await expect(editor).toContainText('Eigenvalues 7, 1');
  await expect(editor).toContainText('Half-axes 2.65 and 1, at 45°');
  await expect(editor.locator('ellipse')).toHaveAttribute('transform', 'rotate(-45)');
  await page.keyboard.press('ArrowUp');
  await expect(field(editor, 'Variance of x')).toBeFocused();

  await editor.getByRole('radio', { name: 'Deviations and correlations' }).check();
  await expectValues(cells, ['2', '0.75', '0.75', '2']);
  // On its way to 0.5 the deviation is blank and then 0, and the correlation must outlast both.
  await field(editor, 'Standard deviation of y').clear();
  await field(editor, 'Standard deviation of y').pressSequentially('0.5');
  await editor.getByRole('radio', { name: 'Covariances' }).check();
  await expectValues(cells, ['4', '0.75', '0.75', '0.25']);

  await field(editor, 'Covariance of x and y').fill('1.5');
  await expect(editor.getByRole('alert')).toContainText(
    'cell (1, 2) is 1.5, a correlation beyond ±1; keep it within ±1.',
  );
  await expect(editor).toContainText('These cells give no ellipse');
  await button(editor, 'Repair').click();
  await expect(editor.getByRole('alert')).toBeHidden();
  await expect(button(editor, 'Undo')).toBeFocused();
  await button(page, 'Done').click();

  await expect(runBar(page)).toContainText('Find the design with the lowest');
  const [[xx, xy], [yx, yy]] = readJson(await catchSaved(() => button(page, 'Save…').click())).designs[0]
    .sensors[0];
  expect([xx, yx, yy]).toEqual([4, xy, 0.25]);
  // The nearest covariance that these variances allow is just below √(4 × 0.25).
  expect(xy).toBeGreaterThan(0.99);
  expect(xy).toBeLessThan(1);
});

test('a matrix is pasted from Excel, MATLAB or NumPy, for a sensor and for a cloud', async ({ page }) => {
  const editor = await openSensor(page);
  const cells = editor.getByRole('textbox');
  for (const [text, values] of [
    ['2\t0,5\r\n0,5\t1\r\n', ['2', '0.5', '0.5', '1']],
    ['P =\n\n   1.0e+03 *\n\n    1.0000    0.5000\n    0.5000    2.0000\n', ['1000', '500', '500', '2000']],
    ['array([[ 3. , -0.2],\n       [-0.2,  1. ]])', ['3', '-0.2', '-0.2', '1']],
  ]) {
    await paste(cells.last(), text);
    await expectValues(cells, values);
  }
  await button(editor, 'Undo').click();
  await expect(cells.first()).toHaveValue('1000');

  const threeByThree = '[1 0 0; 0 2 0; 0 0 3]';
  await paste(cells.first(), threeByThree);
  await expect(editor.getByRole('alert')).toHaveText('The pasted matrix is 3×3, but this one must be 2×2.');
  await paste(cells.first(), '1\t0\n0\t#DIV/0!');
  await expect(editor.getByRole('alert')).toContainText('Row 2, column 2 holds "#DIV/0!"');
  await expectValues(cells, ['1000', '500', '500', '2000']);
  await page.keyboard.press('Escape');

  await goTo(page, 'Cloud');
  await paste(field(page, 'Variance of x1'), threeByThree);
  await expect(field(page, 'Variance of x3')).toHaveValue('3');
  await expect(page.getByText('Eigenvalues 3, 2, 1')).toBeVisible();
});
