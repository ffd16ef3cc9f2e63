/** What the map shows of an experiment file as written, faults and all. */
import type { Point } from '../../core/charts/parts.ts';
import { checkDrafts } from '../../core/spec/experiment.ts';
import { sensorsField, TRACKER_DEFAULTS, type Radar } from '../../core/spec/tracker-fields.ts';
import type { Route, Waypoint } from '../../core/spec/tracker-paths.ts';
import { routeOf } from '../../core/tracking/route.ts';
import { fieldsOr, listOr, valueAt, type Steps } from '../editor/paths.ts';

export interface SensorList {
  label: string;
  path: Steps;
}

/** One radar on the map. Designs often repeat a radar, so it may stand at several `paths`, and is edited at all. */
export interface SceneRadar {
  label: string;
  paths: Steps[];
  /** Null while it has a fault. */
  radar: Radar | null;
  /** Null where the designs vary it, or it is not two numbers. */
  place: Point | null;
  /** The places that the designs try for it. */
  tried: Point[];
}

export interface Scene {
  lists: SensorList[];
  radars: SceneRadar[];
  routesPath: Steps;
  /** As the file lists them, with null for a waypoint that has a fault. */
  routes: (Waypoint | null)[][];
  /** Without routes: the lines along which the targets set off. */
  courses: Route[];
}

const MOST_COURSES = 20;

const isNumbers = (value: unknown, count: number): boolean =>
  Array.isArray(value) && value.length === count && value.every(Number.isFinite);

const isRadar = (sensor: unknown): boolean => fieldsOr(sensor).kind === 'radar';

export function radarOf(sensor: unknown): Radar | null {
  return isRadar(sensor) ? ((sensorsField.safeParse([sensor]).data?.[0] as Radar | undefined) ?? null) : null;
}

export function sensorListsOf(file: unknown): SensorList[] {
  const designs = valueAt(file, ['designs']);
  if (Array.isArray(designs)) {
    return designs.map((design, index) => ({
      label: String(fieldsOr(design).name ?? `Design ${index + 1}`),
      path: ['designs', index, 'sensors'],
    }));
  }
  const varied = listOr(valueAt(designs, ['grid', 'sensors']));
  if (varied.length > 0) {
    return varied.map((_, index) => ({
      label: `Sensor list ${index + 1}`,
      path: ['designs', 'grid', 'sensors', index],
    }));
  }
  const path = 'allOrders' in fieldsOr(designs) ? ['designs', 'allOrders'] : ['designs', 'base', 'sensors'];
  return [{ label: 'Every design', path }];
}

export function hasScene(file: unknown): boolean {
  return (
    valueAt(file, ['simulator', 'paths']) !== undefined ||
    sensorListsOf(file).some(({ path }) => listOr(valueAt(file, path)).some(isRadar))
  );
}

/** The scene of the sensor list at index `only`, or of all of them. */
export function sceneOf(file: unknown, only: number | null = null): Scene {
  const lists = sensorListsOf(file).filter((_, index) => only === null || index === only);
  const owner = lists.length === 1 && typeof lists[0].path[1] === 'number' ? lists[0].path[1] : 'base';
  const own = ['designs', owner, 'paths'];
  const routesPath = valueAt(file, own) ? own : ['simulator', 'paths'];
  const written = valueAt(file, routesPath);
  const routes = listOr(written).map((route) =>
    listOr(route).map((waypoint) => (isNumbers(waypoint, 3) ? (waypoint as Waypoint) : null)),
  );
  return {
    lists,
    radars: radarsOf(file, lists),
    routesPath,
    routes,
    courses: written ? [] : coursesOf(file),
  };
}

function radarsOf(file: unknown, lists: SensorList[]): SceneRadar[] {
  const found = new Map<string, SceneRadar>();
  for (const { path } of lists) {
    const repeats = new Map<string, number>();
    for (const [index, sensor] of listOr(valueAt(file, path)).entries()) {
      if (!isRadar(sensor)) continue;
      // Equal radars of one design are still two.
      const text = JSON.stringify(sensor);
      repeats.set(text, (repeats.get(text) ?? 0) + 1);
      const key = `${repeats.get(text)} ${text}`;
      if (!found.has(key)) {
        const { position } = fieldsOr(sensor);
        const tried = placesTried(file, index);
        const place = !tried && isNumbers(position, 2) ? (position as Point) : null;
        found.set(key, {
          label: `Radar ${index + 1}`,
          paths: [],
          radar: radarOf(sensor),
          place,
          tried: tried ?? [],
        });
      }
      found.get(key)!.paths.push([...path, index]);
    }
  }
  return [...found.values()];
}

let generated: { key?: string; designs: unknown[] } = { designs: [] };

/** Whether a grid or a sample sets the place of the sensor at this index. */
export function isPlacedByDesigns(file: unknown, index: number): boolean {
  const designs = valueAt(file, ['designs']);
  return [...Object.keys(fieldsOr(valueAt(designs, ['grid']))), valueAt(designs, ['sample', 'parameters'])]
    .flat()
    .some((key) => String(key).startsWith(`sensors.${index}.position`));
}

/** Where a grid or a sample puts the sensor at this index; null where neither moves it. */
function placesTried(file: unknown, index: number): Point[] | null {
  if (!isPlacedByDesigns(file, index)) return null;
  // Drawing a sample takes too long for every move of a drag, and no such move changes it.
  const { seed = 'map' } = fieldsOr(file);
  const key = JSON.stringify([seed, { ...fieldsOr(valueAt(file, ['designs'])), base: null }]);
  if (key !== generated.key) {
    const drafts = checkDrafts({ ...fieldsOr(file), seed });
    generated = drafts.ok ? { key, designs: drafts.value.map(({ design }) => design) } : { designs: [] };
  }
  const places = generated.designs.map((design) => valueAt(design, ['sensors', index, 'position']));
  return places.filter((place) => isNumbers(place, 2)) as Point[];
}

function coursesOf(file: unknown): Route[] {
  const simulator = fieldsOr(valueAt(file, ['simulator']));
  const [targets, spacing, scans, dt] = (['targets', 'spacing', 'scans', 'dt'] as const).map((key) =>
    Number.isFinite(simulator[key]) && Number(simulator[key]) >= 0
      ? Number(simulator[key])
      : TRACKER_DEFAULTS[key],
  );
  const course = {
    layout: simulator.layout === 'crossing' ? 'crossing' : 'parallel',
    targets,
    spacing,
    scans,
    dt,
  } as const;
  return Array.from({ length: Math.min(targets, MOST_COURSES) }, (_, index) => routeOf(course, index));
}

export function placesOn(route: readonly (Waypoint | null)[]): Point[] {
  return route.flatMap((waypoint): Point[] => (waypoint ? [[waypoint[1], waypoint[2]]] : []));
}

export function linesOf({ routes, courses }: Scene): Point[][] {
  return [...routes, ...courses].map(placesOn);
}

/** Everything that the map should hold in sight. */
export function pointsOf(scene: Scene): Point[] {
  return [...linesOf(scene).flat(), ...scene.radars.flatMap(({ place, tried }) => (place ? [place] : tried))];
}
