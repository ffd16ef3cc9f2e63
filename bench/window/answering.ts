import type { Page } from '@playwright/test';
import { setTimeout as sleep } from 'node:timers/promises';
import { LIMITS } from '../../core/spec/limits.ts';
import { secondsOf, type Figure } from '../measure.ts';
import { manyDesigns, sensorOrder, shortRuns } from './experiments.ts';
import { DRAWN_CHART, open, type Workbench } from './workbench.ts';

const GOAL_MS = 100;
const ROUNDS = 8;
/** A quick user. It shares no factor with the page's refresh, so inputs meet every phase of it. */
const PACE_MS = 330;
/** The browser keeps no entry for an input that it answered sooner. */
const LEAST_REPORTED_MS = 16;

const RUNS = { 'sensor orders': sensorOrder, 'very short runs': shortRuns, '720 designs': manyDesigns };

/** Each with its key or click, on the live result. */
function inputsOn(page: Page): (() => Promise<void>)[] {
  const click = (selector: string, hasText: string) => async () => {
    // Playwright's own click polls the page, which would be part of what is measured.
    const { x, y, width, height } = (await page.locator(selector, { hasText }).first().boundingBox())!;
    await page.mouse.click(x + width / 2, y + height / 2);
  };
  const press = (key: string) => () => page.keyboard.press(key);
  return [
    click('label', 'Log'),
    click('label', 'Linear'),
    click('button', 'Export'),
    press('ArrowDown'),
    press('Escape'),
    click('[role="tab"]', 'Settings'),
    click('[role="tab"]', 'Results'),
    press('Tab'),
  ];
}

/** From each input to the frame that shows its effect, by the browser's Event Timing. Slowest first. */
async function inputDelays(page: Page): Promise<number[]> {
  const seen = await page.evaluateHandle((durationThreshold) => {
    const delays = new Map<number, number>();
    new PerformanceObserver((list) => {
      for (const { interactionId: id, duration } of list.getEntries() as PerformanceEventTiming[])
        if (id) delays.set(id, Math.max(duration, delays.get(id) ?? 0));
    }).observe({ type: 'event', durationThreshold } as PerformanceObserverInit);
    return delays;
  }, LEAST_REPORTED_MS);
  const inputs = Array.from({ length: ROUNDS }, () => inputsOn(page)).flat();
  for (const input of inputs) {
    await input();
    await sleep(PACE_MS);
  }
  const slow = await seen.evaluate((delays) => [...delays.values()]);
  if (slow.length === 0) throw new Error('The browser timed no input.');
  return inputs.map((_, at) => slow[at] ?? LEAST_REPORTED_MS).sort((a, b) => b - a);
}

/** In the desktop app the service shares the thread that passes input on, so it must not stall either. */
async function callDelays({ call }: Workbench, until: Promise<unknown>): Promise<number[]> {
  let isOver = false;
  const end = (): boolean => (isOver = true);
  until.then(end, end);
  const delays: number[] = [];
  while (!isOver) {
    delays.push(1000 * (await secondsOf(() => call('job.list', {}))));
    await sleep(GOAL_MS);
  }
  return delays.sort((a, b) => b - a);
}

export async function measureAnswers(workbench: Workbench, report: (figure: Figure) => void): Promise<void> {
  const { call, withPage } = workbench;
  for (const [name, experiment] of Object.entries(RUNS)) {
    const { id } = await call('experiment.start', { experiment: experiment(LIMITS.runs) });
    const [inputs, calls] = await withPage(async (page) => {
      await open(page, `/record/${id}`, DRAWN_CHART, 5);
      const typing = inputDelays(page);
      return Promise.all([typing, callDelays(workbench, typing)]);
    });
    if (!(await call('job.list', {})).includes(id)) throw new Error(`The run of ${name} ended too soon.`);
    await call('job.stop', { id });
    for (const [what, delays] of Object.entries({ 'click or key': inputs, 'call to the service': calls })) {
      const during = `${what} during a run of ${name}`;
      const value = delays[Math.floor(delays.length / 20)];
      report({ name: `${during}, 95th percentile`, value, unit: 'ms', atMost: GOAL_MS });
      report({ name: `${during}, slowest of ${delays.length}`, value: delays[0], unit: 'ms' });
    }
  }
}
