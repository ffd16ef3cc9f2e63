import AxeBuilder from '@axe-core/playwright';
import { expect } from './workbench.ts';

export const HOSTILE = '<img src=x onerror=alert(1)>';

export function synthetic(names, selection = {}) {
  return {
    name: names[0],
    seed: 'journey',
    simulator: { kind: 'synthetic' },
    designs: names.map((name, at) => ({ name, sigma: 1.2 ** at })),
    selection,
  };
}

export function visit(page, route) {
  return page.evaluate((hash) => (location.hash = hash), route);
}

/** The plot of the chart with this title, once it is drawn. */
export async function plotOf(page, title) {
  const plot = page.getByRole('group', { name: title }).getByRole('img');
  await expect(plot).toHaveAttribute('aria-busy', 'false');
  await expect(plot.locator('canvas').first()).toBeVisible();
  return plot;
}

export function pixelsOf(plot) {
  return plot
    .locator('canvas')
    .first()
    .evaluate((canvas) => canvas.toDataURL());
}

/** Over a point of the plot, again until its tooltip shows, since a repaint can fall between the two. */
export async function expectTip(plot, selector, text, position) {
  await expect(async () => {
    await plot.hover({ position });
    await expect(plot.locator(`.chart-tip ${selector}`)).toHaveText(text, { timeout: 1000 });
  }).toPass({ timeout: 30_000 });
}

export async function press(locator, key = 'Enter') {
  await locator.focus();
  await locator.press(key);
}

export async function expectAccessibleInBothThemes(page) {
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    // Legacy mode needs no second page, which Electron cannot give.
    const { violations } = await new AxeBuilder({ page })
      .setLegacyMode()
      .options({ resultTypes: ['violations'] })
      .analyze();
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    expect(serious.map(({ id, nodes }) => `${colorScheme}: ${id} at ${nodes[0].html}`)).toEqual([]);
  }
}
