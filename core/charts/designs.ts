/** A bar for each design. */
import { formatCount, formatNumber, formatPercent, plural } from '../format.ts';
import type { Ranking } from '../selection/types.ts';
import type { Chart, Look } from './chart.ts';
import { barEnd, bars, designRows, leadingNote, MOST_ROWS, plainColors, spoken } from './design-rows.ts';
import { countAxis, percentAxis } from './parts.ts';

export function runsChart(ranking: Ranking, look: Look): Chart {
  const { designs, totalRuns } = ranking;
  const shown = designs.slice(0, MOST_ROWS);
  const names = shown.map(({ name }) => name);
  const spent = shown.map(({ runs, failedRuns }) => runs + failedRuns);
  const share = (runs: number): string => formatPercent(runs / Math.max(1, totalRuns));
  const leading = leadingNote(shown.length, designs.length);
  return {
    title: 'Runs per design',
    caption: 'Where the effort went.',
    summary: `Runs of ${spoken(shown, ({ name, runs }) => `${name}: ${formatCount(runs)}`)}`,
    note: leading && `${leading} They took ${share(spent.reduce((sum, runs) => sum + runs))} of the runs.`,
    ...designRows(look, {
      names,
      axis: countAxis(look, 'Runs', { max: barEnd(spent, 1) }),
      series: [bars(look, spent, formatCount, plainColors(look, ranking, names))],
      describe: (row) => [
        ['Runs', formatCount(spent[row])],
        ['Share of all', share(spent[row])],
        ['Failed', formatCount(shown[row].failedRuns)],
      ],
    }),
  };
}

export function trackLossChart(ranking: Ranking, look: Look): Chart {
  const { designs } = ranking;
  const shown = designs.slice(0, MOST_ROWS);
  const names = shown.map(({ name }) => name);
  const losses = shown.map(({ trackLoss }) => trackLoss ?? 0);
  return {
    title: 'Track loss',
    caption: 'The share of tracks lost before the end of their run.',
    summary: `Track loss of ${spoken(shown, ({ name, trackLoss }) => `${name}: ${formatPercent(trackLoss ?? 0)}`)}`,
    note: leadingNote(shown.length, designs.length),
    ...designRows(look, {
      names,
      axis: percentAxis(look, 'Tracks lost', {
        min: 0,
        max: barEnd(losses, losses.some(Boolean) ? 0.001 : 0.01),
      }),
      series: [bars(look, losses, formatPercent, plainColors(look, ranking, names))],
      describe: (row) => [
        ['Track loss', formatPercent(losses[row])],
        ['RMS while tracked', formatNumber(shown[row].rmsWhileTracked)],
      ],
    }),
  };
}

export function nextRunsChart(ranking: Ranking, look: Look): Chart {
  const { next = [] } = ranking;
  const shown = next.toSorted((a, b) => b.runs - a.runs).slice(0, MOST_ROWS);
  const names = shown.map(({ design }) => design);
  const counts = shown.map(({ runs }) => runs);
  const total = next.reduce((sum, { runs }) => sum + runs, 0);
  return {
    title: `Where the next ${total === 1 ? 'run' : plural(total, 'run')} should go`,
    caption: 'Designs that are not listed need none for now.',
    summary: `Next runs of ${spoken(shown, ({ design, runs }) => `${design}: ${formatCount(runs)}`)}`,
    ...(next.length > shown.length && {
      note: `The ${shown.length} largest shares of ${formatCount(next.length)}.`,
    }),
    ...designRows(look, {
      names,
      axis: countAxis(look, 'Further runs', { max: barEnd(counts, 1) }),
      series: [bars(look, counts, formatCount, plainColors(look, ranking, names))],
      describe: (row) => [['Further runs', formatCount(counts[row])]],
    }),
  };
}
