import { button, expectValues, field, heading, messages, runBar, verdict } from './page-support.ts';
import { expect, test } from './workbench.ts';

const MOST_TABS = 60;

/** Reaches a control as a keyboard's user must, so it fails for one that is out of the tab order. */
async function tabTo(control, key = 'Tab') {
  await expect(control).toBeVisible();
  for (let presses = 0; presses < MOST_TABS; presses++) {
    if (await control.evaluate((element) => element === document.activeElement)) return;
    await control.page().keyboard.press(key);
  }
  throw new Error(`${control} is not within ${MOST_TABS} presses of ${key}.`);
}

test('an experiment is set up, run, renamed, deleted and restored without a mouse', async ({ page }) => {
  const { keyboard } = page;
  const press = async (control, key) => {
    await tabTo(control, key);
    await keyboard.press('Enter');
  };
  await expect(heading(page)).toHaveText('Start');
  await keyboard.press('Tab');
  await expect(button(page, 'Skip to the page')).toBeInViewport();
  await keyboard.press('Enter');
  await expect(page.getByRole('main')).toBeFocused();
  await press(page.getByRole('link', { name: 'Set up an experiment' }));

  await tabTo(field(page, 'Name'));
  await keyboard.type('By keys');
  const sensors = page.getByRole('group', { name: 'Sensors of design 1' });
  await tabTo(sensors.getByRole('button', { name: /^Move sensor 1/ }));
  await keyboard.press('ArrowRight');
  await expectValues(sensors.getByRole('textbox'), ['0.1', '0.01']);
  await press(button(sensors, 'Details of sensor 2'));
  await tabTo(field(page, 'Variance'));
  await keyboard.type('5');
  await keyboard.press('Escape');
  await expect(button(sensors, 'Details of sensor 2')).toBeFocused();
  await expectValues(sensors.getByRole('textbox'), ['0.1', '5']);

  await tabTo(page.getByRole('tab', { name: 'Designs' }), 'Shift+Tab');
  await keyboard.press('ArrowRight');
  await expect(page.getByRole('tab', { name: 'Simulator' })).toBeFocused();
  await keyboard.press('ArrowRight');
  await tabTo(field(page, 'Budget of runs'));
  await keyboard.type('40');
  await expect(runBar(page)).toContainText('at most 40 runs');
  await keyboard.press('ControlOrMeta+Enter');
  await expect(verdict(page)).toContainText('"sharp last"');
  await expect(button(page, 'Verify')).toBeVisible();

  await keyboard.press('ControlOrMeta+2');
  await press(button(page, 'Actions for By keys'));
  await expect(page.getByRole('menuitem', { name: 'Rename' })).toBeFocused();
  await keyboard.press('Enter');
  await expect(field(page, 'Name')).toBeFocused();
  await keyboard.type('Renamed');
  await keyboard.press('Enter');
  await expect(button(page, 'Actions for Renamed')).toBeFocused();

  await keyboard.press('Enter');
  await expect(page.getByRole('menuitem').first()).toBeFocused();
  await keyboard.press('End');
  await expect(page.getByRole('menuitem', { name: 'Delete' })).toBeFocused();
  await keyboard.press('Enter');
  await expect(messages(page)).toContainText('Deleted “Renamed”');
  await expect(page.getByText('Nothing is saved yet')).toBeVisible();
  await keyboard.press('ControlOrMeta+z');
  await expect(page.getByRole('link', { name: 'Renamed' })).toBeVisible();
});
