import { digitsFor, formatNumber } from '../../core/format.ts';
import type { TrackResult } from '../../core/tracking/track-file.ts';
import { readSpec } from '../arguments.ts';
import type { Command } from '../options.ts';
import { formatTable } from '../print/table.ts';
import { print, withSession } from '../session.ts';

function formatTracks({ tracks, beta, scans }: TrackResult): string {
  const rows = tracks.map(({ mean, covariance }, track) => {
    const states = mean.map((value, axis) => {
      const spread = Math.sqrt(covariance[axis][axis]);
      return `${formatNumber(value, digitsFor(value, spread))} ± ${formatNumber(spread, 2)}`;
    });
    return [String(track + 1), ...states, (beta[track] ?? []).map((share) => share.toFixed(3)).join(' ')];
  });
  const table = formatTable(
    ['>track', 'x', 'x speed', 'y', 'y speed', 'beta: missed, then each measurement'],
    rows,
  );
  return scans.length > 1
    ? `${table}\n\nThese are the last estimates. --json also gives those of the scans before.`
    : table;
}

const track: Command = (file, options) =>
  withSession(options, async ({ call }) =>
    print(options, await call('track.run', { input: await readSpec(file) }), formatTracks),
  );

export default track;
