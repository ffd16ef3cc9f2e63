import { button, field, goTo, heading, openTab } from './page-support.ts';
import { expectAccessibleInBothThemes } from './results-support.ts';
import { expect, test } from './workbench.ts';

test('a term leads to the glossary, and the manual is searched', async ({ page }) => {
  await goTo(page, 'Experiment');
  await openTab(page, 'Question');
  await field(page, 'Tolerance').press('F1');
  await expect(page.getByRole('dialog')).toContainText('still count as a right pick');
  await page.getByRole('link', { name: 'Open the glossary' }).click();
  await expect(heading(page)).toHaveText('Manual');
  await expect(page.getByRole('heading', { name: 'Tolerance', exact: true })).toBeInViewport();

  await field(page, 'Search the manual').fill('shortcuts');
  await expect(page.getByRole('list', { name: 'Places found' }).getByRole('link').first()).toHaveText(
    'Shortcuts',
  );
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { name: 'Shortcuts' })).toBeFocused();
  await expect
    .poll(() =>
      page
        .getByRole('article')
        .getByRole('img')
        .evaluate((image) => image.naturalWidth),
    )
    .toBeGreaterThan(0);
  await expectAccessibleInBothThemes(page);
});

test('two tabs keep their own drafts, and a closed tab’s can be opened', async ({
  page,
  context,
  hostKind,
}) => {
  test.skip(hostKind === 'desktop', 'A database has one window.');
  const type = async (tab, name) => {
    const listed = tab.waitForResponse((response) =>
      /"experiment-draft\/tabs","value"/.test(response.request().postData() ?? ''),
    );
    await field(tab, 'Name').fill(name);
    await listed;
  };
  await goTo(page, 'Experiment');
  await type(page, 'first');
  const other = await context.newPage();
  await other.goto(page.url());
  await expect(field(other, 'Name')).toHaveValue('first');
  await type(other, 'second');

  await page.reload();
  await expect(field(page, 'Name')).toHaveValue('first');
  await other.close();
  await button(page, 'Other drafts').click();
  await page.getByRole('menuitem', { name: 'second' }).click();
  await expect(field(page, 'Name')).toHaveValue('second');
});
