import { expect, test } from 'vitest';
import { diagonal } from '../../core/spec/tracker-fields.ts';
import { runTrackFile } from '../../core/tracking/track-file.ts';

const TRACK = { mean: [0, 1, 0, 1], covariance: diagonal([1, 1, 1, 1]) };
const RADAR = { kind: 'radar', position: [0, 0], rangeSigma: 1, bearingSigma: 1, clutterDensity: 0 };
const FILE = { sensors: [0.1], tracks: [TRACK], scans: [[[[1, 1]]]] };

test.each([
  [{ dt: -1 }, 'dt: a time step must be at least 0'],
  [{ gateProbability: 1 }, 'gateProbability: 1 means no gate'],
  [{ tracks: [] }, 'tracks: must have at least 1 entry'],
  [{ tracks: [{ ...TRACK, mean: [0, 0] }] }, 'tracks[0].mean: must be the four numbers'],
  [
    { tracks: [{ ...TRACK, covariance: diagonal([1, -1, 1, 1]) }] },
    'tracks[0].covariance: the variance in cell [1][1]',
  ],
  [{ association: 'mht' }, 'association: cannot be "mht"'],
  [
    { sensors: [RADAR], scans: [[[[-5, 10]]]] },
    "scans[0][0][0]: a range cannot be below 0; a radar's points are",
  ],
  [{ sensors: [RADAR], scans: [[[[5]]]] }, 'scans[0][0][0]: must be a point [range, bearing]'],
  [{ sensors: [{ noise: 1, every: 2 }] }, 'scans[0][0]: holds points, but with "every": 2'],
  [{ scans: [] }, 'scans: must have at least 1 entry'],
  [{ scans: [[[], []]] }, 'scans[0]: must hold 1 list of points, one for each sensor'],
  [{ scans: [[[]], [[1, 1]]] }, 'scans[1][0][0]: must be a point [x, y]'],
  [
    {
      scans: [
        [
          [
            [1, 1],
            [1, '2'],
          ],
        ],
      ],
    },
    'scans[0][0][1]: must be a point [x, y]',
  ],
  [
    { dt: 1e30, tracks: [{ ...TRACK, covariance: diagonal([1, 1e100, 1, 1e100]) }] },
    'tracks[0]: its numbers grew too large',
  ],
  [
    { tracks: Array(5000).fill(TRACK), scans: [[Array(5000).fill([0, 0])]] },
    'scans[0][0]: tracks × measurements is past the limit',
  ],
])('refusal %#', (change, message) => {
  expect(() => runTrackFile({ ...FILE, ...change })).toThrow(
    expect.objectContaining({ code: 'bad-input', message: expect.stringContaining(message) }),
  );
});
