/** One measured figure, beside the goal that it is held to. */
export interface Figure {
  name: string;
  value: number;
  unit: string;
  atLeast?: number;
  atMost?: number;
}

export type Report = (figure: Figure) => void;

/** Each `bench/*.bench.ts` file's default export. */
export type Benchmark = (report: Report) => void | Promise<void>;

export async function secondsOf(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

/** The best of several tries: other load on the machine only ever adds time. */
export async function bestSecondsOf(work: () => unknown, tries = 5): Promise<number> {
  let best = Infinity;
  for (let attempt = 0; attempt < tries; attempt++) best = Math.min(best, await secondsOf(work));
  return best;
}
