import AxeBuilder from '@axe-core/playwright';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import Papa from 'papaparse';
import { HOSTILE, plotOf, press, synthetic, visit } from './results-support.ts';
import { expect, test } from './workbench.ts';

const NAMES = [HOSTILE, '{a|b} {c}', 'R&D'];

test('a chart saves as SVG and as PNG, on white even in the dark theme', async ({
  page,
  cli,
  files,
  catchSaved,
}) => {
  await cli('run', files.write('a.json', synthetic(NAMES)));
  await page.emulateMedia({ colorScheme: 'dark' });
  await visit(page, '/record/1');
  await plotOf(page, 'Runs per design');
  const save = async (format) => {
    await press(page.getByRole('button', { name: 'Save the chart “Runs per design”' }));
    return catchSaved(() => press(page.getByRole('menuitem', { name: `Save as ${format}` })));
  };

  const svg = await save('SVG');
  expect(basename(svg)).toBe('Runs-per-design.svg');
  const texts = await page.evaluate(
    (source) => {
      const picture = new DOMParser().parseFromString(source, 'image/svg+xml');
      return (
        picture.querySelector('parsererror')?.textContent ??
        [...picture.querySelectorAll('text')].map((text) => text.textContent)
      );
    },
    readFileSync(svg, 'utf8'),
  );
  expect(texts).toEqual(expect.arrayContaining(['Runs per design', ...NAMES]));

  const png = readFileSync(await save('PNG'));
  const shares = await page.evaluate(async (bytes) => {
    const image = await createImageBitmap(
      new Blob([Uint8Array.from(atob(bytes), (byte) => byte.charCodeAt(0))]),
    );
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
    context.drawImage(image, 0, 0);
    const pixels = new Uint32Array(context.getImageData(0, 0, image.width, image.height).data.buffer);
    // Opaque white, and the light theme's accent #3b5bdb, as little-endian RGBA.
    return [0xffffffff, 0xffdb5b3b].map(
      (color) => pixels.filter((pixel) => pixel === color).length / pixels.length,
    );
  }, png.toString('base64'));
  expect(shares[0]).toBeGreaterThan(0.5);
  expect(shares[1]).toBeGreaterThan(0.01);
});

test('the exported report opens alone, keeps names as text, and fits a printed page', async ({
  page,
  cli,
  files,
  catchSaved,
  context,
}) => {
  const { verdict } = await cli('run', files.write('a.json', synthetic([...NAMES, 'W'.repeat(300)])));
  await visit(page, '/record/1');
  await press(page.getByRole('button', { name: 'Export' }));
  const path = await catchSaved(() => press(page.getByRole('menuitem', { name: 'HTML report' })));

  const report = await context.newPage();
  const requests = [];
  report.on('request', (request) => requests.push(request.url()));
  await report.goto(pathToFileURL(path).href);
  expect(requests).toHaveLength(1);
  await expect(report.getByRole('heading', { level: 1 })).toHaveText(HOSTILE);
  await expect(report.getByText(verdict)).toBeVisible();
  await expect(report.locator('figure svg')).toHaveCount(6);
  await expect(report.locator('script, img')).toHaveCount(0);
  await expect(report.locator('svg text', { hasText: HOSTILE })).toHaveCount(4);
  expect(
    (await new AxeBuilder({ page: report }).setLegacyMode().analyze()).violations.map(({ id }) => id),
  ).toEqual([]);

  // A4 is 210 mm wide, less margins of 14 mm, at 96 pixels an inch.
  await report.setViewportSize({ width: 688, height: 1000 });
  await report.emulateMedia({ media: 'print' });
  expect(await report.evaluate(() => document.documentElement.scrollWidth)).toBe(688);

  // Columns break as pages do, so these heights put the end of the text at every place on its page.
  const lonely = await report.evaluate(() => {
    const footer = document.querySelector('footer');
    const left = (element) => [...element.getClientRects()].at(-1).left;
    return Array.from({ length: 150 }, (_, step) => 800 + 2 * step).filter((height) => {
      document.body.style.cssText = `columns: 688px; column-fill: auto; height: ${height}px`;
      return left(footer) !== left(footer.previousElementSibling);
    });
  });
  expect(lonely).toEqual([]);
});

test('a result exports as PDF, as CSV that a spreadsheet will not run, and as a bundle that restores it', async ({
  page,
  cli,
  files,
  catchSaved,
  hostKind,
}) => {
  const result = await cli('run', files.write('a.json', synthetic(['=1+1', HOSTILE])));
  await visit(page, '/record/1');
  await plotOf(page, 'Estimates');
  const choose = async (name) => {
    await press(page.getByRole('button', { name: 'Export' }));
    await press(page.getByRole('menuitem', { name }));
    await expect(page.getByRole('menu')).toBeHidden();
  };

  const table = readFileSync(await catchSaved(() => choose('CSV table')), 'utf8');
  const { data: runs } = Papa.parse(table, { header: true, skipEmptyLines: true });
  expect(runs).toHaveLength(result.totalRuns);
  expect(new Set(runs.map(({ design }) => design))).toEqual(new Set(["'=1+1", HOSTILE]));

  const { id } = await cli('import', await catchSaved(() => choose('JSON bundle')));
  expect(await cli('show', id)).toEqual({ ...result, id });

  if (hostKind === 'desktop') {
    expect(readFileSync(await catchSaved(() => choose('PDF report')), 'latin1')).toMatch(/^%PDF-/);
  } else {
    // A browser prints the report from a frame, and its own dialog saves the PDF.
    await page.evaluate(() =>
      document.addEventListener(
        'load',
        ({ target: { contentWindow: frame } }) =>
          frame?.addEventListener('beforeprint', () => (window.printed = frame.document.body.textContent)),
        { capture: true },
      ),
    );
    await choose('PDF report');
    await expect.poll(() => page.evaluate(() => window.printed)).toContain(result.verdict);
  }
});
