import { describe, expect, it } from 'vitest';
import { LIGHT } from '../../core/charts/palette.ts';
import { trackChart } from '../../renderer/track/chart.ts';
import { likeliest, withDeviation } from '../../renderer/track/wording.ts';

describe('a track', () => {
  it.each([
    [2.1214, 0.24 ** 2, '2.12 ± 0.24'],
    [-0.0001, 0.2 ** 2, '0.00 ± 0.20'],
    [1234.5678, 0.0999 ** 2, '1234.57 ± 0.10'],
    [1.5, 0, '1.5 ± 0'],
    [3e-12, 1e-26, '3e-12 ± 1e-13'],
  ])('shows %d with the variance %d as %s', (value, variance, text) => {
    expect(withDeviation(value, variance)).toBe(text);
  });

  it('lists its likeliest measurements, counted from 1', () => {
    expect(likeliest([0.25, 0, 0.75]).map(({ label }) => label)).toEqual(['no. 2', 'missed']);
  });

  it('is drawn in the ellipse of its place, and many measurements are said to be thinned', () => {
    const covariance = [4, 100, 9, 100].map((variance, row) => [0, 0, 0, 0].with(row, variance));
    const tracks = [{ mean: [10, 0, 20, 0], covariance }];
    const scans = Array.from({ length: 5001 }, (_, scan) => [[[scan, 0]]]);
    const { option, note } = trackChart(
      { tracks, scans, sensors: [1] },
      { tracks, scans: [] },
      { palette: LIGHT, width: 800 },
    );
    const outline = option.series.find(({ type }) => type === 'line').data.slice(0, -1);
    expect(outline.length).toBeGreaterThan(20);
    for (const [x, y] of outline) expect((x - 10) ** 2 / 4 + (y - 20) ** 2 / 9).toBeCloseTo(1, 12);
    expect(note).toBe('Thinned to 3,001 of 5,001 measurements.');
  });
});
