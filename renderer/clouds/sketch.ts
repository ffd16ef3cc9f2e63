/** A small picture of a region while it is edited: its outline where one is known, and some of its points. */
import { outlineIn } from '../../core/charts/cloud-outline.ts';
import { formatWithin } from '../../core/describe/cloud-view.ts';
import { boundsOf } from '../../core/charts/plane.ts';
import { SigmabenchError, toFailure } from '../../core/errors.ts';
import { rootKey } from '../../core/random/key.ts';
import { factorOf } from '../../core/sampling/ellipsoid/factor.ts';
import { pointsOf } from '../../core/sampling/points.ts';
import { dimensionOf, type RegionSpec } from '../../core/spec/cloud.ts';
import { reasonOf } from '../ui/field.ts';
import { inFormWords } from './problems.ts';

export interface Sketch {
  /** As SVG paths. */
  path?: string;
  dots?: string;
  isFilled?: boolean;
  caption: string;
}

export const SKETCH_SIZE = { width: 260, height: 150, margin: 8 };

const MOST_DOTS = 300;
/** The sketch is made on the page's own thread, so larger regions go without. */
const MOST_CHARACTERS = 300;
const MOST_SURVEYED_DIMENSIONS = 12;
const MOST_MILLISECONDS = 60;
/** A region longer than this for its width is stretched, since it would show as a line. */
const MOST_ELONGATION = 12;

export function sketchOf(region: RegionSpec, names: string[] = []): Sketch | undefined {
  const isLarge =
    region.kind === 'constraints' &&
    (region.constraints.join().length > MOST_CHARACTERS || region.dimension > MOST_SURVEYED_DIMENSIONS);
  if (isLarge) return undefined;
  try {
    return draw(region, names);
  } catch (error) {
    if (error instanceof SigmabenchError)
      return { caption: `No preview. ${reasonOf(inFormWords(toFailure(error)))}` };
    throw error;
  }
}

function draw(region: RegionSpec, names: string[]): Sketch | undefined {
  const dimension = dimensionOf(region);
  const findings = region.kind === 'ellipsoid' && { factor: factorOf(region) };
  const outline =
    dimension > 1 ? outlineIn({ spec: { name: '', seed: '', region }, findings }, [0, 1]) : null;
  const dots = dotsOf(region);
  const lines = outline?.lines ?? [];
  const { x, y } = boundsOf([...lines.flat(), ...dots]);
  const { width, height, margin } = SKETCH_SIZE;
  const [wide, tall] = [x[1] - x[0], y[1] - y[0]];
  if (!(wide + tall > 0 && wide + tall < Infinity)) return undefined;
  const own = [(width - 2 * margin) / (wide || tall), (height - 2 * margin) / (tall || wide)];
  const isStretched = wide > MOST_ELONGATION * tall || tall > MOST_ELONGATION * wide;
  const scales = isStretched ? own : own.map(() => Math.min(...own));
  const place = ([across, up]: number[]): string =>
    `${(width / 2 + (across - (x[0] + x[1]) / 2) * scales[0]).toFixed(1)} ${(height / 2 - (up - (y[0] + y[1]) / 2) * scales[1]).toFixed(1)}`;
  const spoken = boundsOf(outline ? lines.flat() : dots);
  const [first, second] = [spoken.x, spoken.y].map(([low, high], axis) => {
    const ends = [low, high].map((end) => formatWithin(end, high - low)).join(' to ');
    return names[axis] ? `${names[axis]} from ${ends}` : ends;
  });
  const what = `${outline?.name ?? 'Some points'}${dimension > 2 ? ' in the first two coordinates' : ''}`;
  return {
    path: lines.map((line) => `M${line.map(place).join('L')}Z`).join(''),
    dots: dots.map((dot) => `M${place(dot)}h0`).join(''),
    isFilled: outline?.isEdge && !('on' in region && region.on !== 'interior'),
    caption:
      dimension === 1
        ? `${what}: ${first}.`
        : `${what}: ${first} across, and ${second} up${isStretched ? ', each on its own scale' : ''}.`,
  };
}

/** In one dimension they are spread upwards, so that they can be told apart. */
function dotsOf(region: RegionSpec): number[][] {
  if (('method' in region && region.method === 'ho-farooq') || 'source' in region) return [];
  const points = pointsOf(region);
  const key = rootKey('sketch');
  const dots: number[][] = [];
  for (
    const end = performance.now() + MOST_MILLISECONDS;
    dots.length < MOST_DOTS && performance.now() < end;
  ) {
    const [across, up = dots.length] = points.pointAt(key, dots.length);
    dots.push([across, up]);
  }
  return dots;
}
