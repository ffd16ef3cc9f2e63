import type { Warning } from '../../errors.ts';
import { formatCount, plural } from '../../format.ts';
import { deriveKey, rootKey } from '../../random/key.ts';
import { Stream } from '../../random/stream.ts';
import { cellPValue, jointPValue } from '../../stats/goodness-of-fit.ts';
import type { Sheet } from '../kernels/sheet.ts';
import { withScratch } from '../kernels/workspace.ts';
import type {
  CloudPlan,
  Conclusion,
  Evidence,
  Region,
  RegionMeasurements,
  Sampler,
  Tally,
} from '../types.ts';
import { addMultiple } from '../vectors.ts';
import { judgeDirection, sectorCounter, slopeBoundsOf, type DirectionLaw } from './direction.ts';
import { judgeMoments, type MomentLaw } from './moment-check.ts';
import { boundsOf, judgeNested, NESTED_REGIONS, shellCounter, type NestedLaw } from './nested.ts';

/** What theory says of a region's points. A check is left out where it says nothing. */
export interface Theory {
  /** Completes "The points lie …". */
  place: string;
  nested?: NestedLaw;
  direction?: DirectionLaw;
  /** For a region made of faces, each one's share of the points, in place of `direction`. */
  faceShares?: number[];
  /** A function, since it is costly in many dimensions and only the conclusion needs it. */
  moments?(): MomentLaw;
}

export interface Counts {
  misplaced: number;
  shells: Float64Array;
  planes: Float64Array[];
  /** Ends with the points whose face rounding hides. */
  faces: Float64Array;
}

/** Takes finished points back to the region's own coordinates, a sheet at a time. It trusts nothing that drew them. */
export interface Reader {
  /** The rows that the direction law speaks of. */
  sheet: Sheet;
  /** A scratch array with each column's level in the nested law, or `LEFT_OUT`. */
  levels: Float64Array;
  /** Reads points from the index `first`, adds to `counts.misplaced` and `counts.faces`, and returns how many it read. */
  read(points: Float64Array, first: number, counts: Counts): number;
}

/** A region whose points are checked against a theory. */
export interface TheorisedRegion<Spec, Findings> extends Pick<Region<Spec, Findings, Counts>, 'survey'> {
  drawer(plan: CloudPlan<Spec, Findings>): Sampler<Counts>['draw'];
  /** The reader may take scratch memory. The stream is for checks that thin the points at random. */
  reader(plan: CloudPlan<Spec, Findings>): (stream: Stream) => Reader;
  theory(plan: CloudPlan<Spec, Findings>): Theory;
}

interface Verdict {
  evidence: Evidence;
  /** The share of the points that rounding may have moved to another count. */
  doubt: number;
  measurements?: RegionMeasurements;
}

/** With this much in doubt a check could hardly fail, so it is left out. */
const BLIND_DOUBT = 0.5;
const NOTABLE_DOUBT = 0.01;

export function checkedRegion<Spec, Findings>(
  region: TheorisedRegion<Spec, Findings>,
): Region<Spec, Findings, Counts> {
  return {
    survey: region.survey,
    open(plan) {
      let inspect: Sampler<Counts>['inspect'] | undefined;
      return {
        draw: region.drawer(plan),
        inspect: (...block) => (inspect ??= inspector(region, plan))(...block),
      };
    },
    merge(earlier, later) {
      earlier.misplaced += later.misplaced;
      addMultiple(earlier.shells, later.shells, 1);
      addMultiple(earlier.faces, later.faces, 1);
      for (const [index, plane] of earlier.planes.entries()) addMultiple(plane, later.planes[index], 1);
      return earlier;
    },
    conclude: (plan, tally) =>
      plan.count === 0 ? { evidence: [] } : conclude(region.theory(plan), plan.blocks, tally),
  };
}

function inspector<Spec, Findings>(
  region: TheorisedRegion<Spec, Findings>,
  plan: CloudPlan<Spec, Findings>,
): Sampler<Counts>['inspect'] {
  const { nested, direction = { planes: [], blur: 0 }, faceShares = [] } = region.theory(plan);
  const levelBounds = nested ? boundsOf(nested) : [];
  const slopeBounds = direction.planes.map(slopeBoundsOf);
  const openReader = region.reader(plan);
  const key = deriveKey(rootKey(plan.spec.seed), 'checks');
  return (points, firstPoint) =>
    withScratch(() => {
      const counts: Counts = {
        misplaced: 0,
        shells: new Float64Array(NESTED_REGIONS),
        planes: [],
        faces: new Float64Array(faceShares.length + 1),
      };
      const { sheet, levels, read } = openReader(new Stream(key, firstPoint));
      const shells = nested && shellCounter(nested, levelBounds, levels);
      const planes = direction.planes.map((plane, index) =>
        sectorCounter(sheet, plane, slopeBounds[index], direction.blur),
      );
      for (let first = 0; first * plan.columns.length < points.length;) {
        const count = read(points, first, counts);
        shells?.add(count);
        for (const plane of planes) plane.add(count);
        first += count;
      }
      if (shells) counts.shells.set(shells.counts);
      counts.planes = planes.map((plane) => Float64Array.from(plane.counts));
      return counts;
    });
}

function conclude(theory: Theory, blocks: number, { counts, moments }: Tally<Counts>): Conclusion {
  const { count } = moments;
  return conclusionOf([
    { evidence: containmentOf(counts.misplaced, count, theory.place), doubt: 0 },
    theory.nested && judgeNested(theory.nested, counts.shells),
    theory.direction?.planes.length ? judgeDirection(theory.direction, counts.planes, count) : undefined,
    theory.faceShares && judgeFaces(theory.faceShares, counts.faces, count),
    theory.moments && judgeMoments(theory.moments(), moments, blocks),
  ]);
}

/** Leaves out the checks that rounding has blinded, and warns of them. */
export function conclusionOf(given: (Verdict | undefined)[]): Conclusion {
  const verdicts = given.filter((verdict) => verdict !== undefined);
  const made = verdicts.filter(({ doubt }) => doubt < BLIND_DOUBT);
  const leftOut = verdicts.filter((verdict) => !made.includes(verdict)).map(({ evidence }) => evidence.name);
  return {
    evidence: made.map(({ evidence }) => evidence),
    ...made.find(({ measurements }) => measurements)?.measurements,
    warnings: verdicts.some(({ doubt }) => !(doubt < NOTABLE_DOUBT)) ? [precisionWarning(leftOut)] : [],
  };
}

function containmentOf(misplaced: number, count: number, place: string): Evidence {
  const detail =
    misplaced === 0
      ? `Every point lies ${place}, up to rounding.`
      : `Not ${place}: ${formatCount(misplaced)} of ${plural(count, 'point')}.`;
  return { name: 'containment', pValue: misplaced === 0 ? 1 : 0, detail };
}

function judgeFaces(shares: number[], faces: Float64Array, trials: number): Verdict {
  const unsure = faces[shares.length];
  const pValues = shares.map((share, face) =>
    cellPValue({ hits: faces[face], unsure, trials, chance: [share, share] }),
  );
  const detail = `Points were counted on ${plural(shares.length, 'face')}, against theory.`;
  return { evidence: { name: 'direction', pValue: jointPValue(pValues), detail }, doubt: unsure / trials };
}

function precisionWarning(leftOut: string[]): Warning {
  const effect =
    leftOut.length > 0 ? `these checks were left out: ${leftOut.join(', ')}` : 'the checks are weaker';
  return {
    code: 'precision',
    message: `Double precision cannot resolve all of this region: many coordinates are too small beside the centre, or underflow to 0. The points are rounded, and ${effect}. Move the region to the origin, or make its sizes and exponents less extreme.`,
  };
}
