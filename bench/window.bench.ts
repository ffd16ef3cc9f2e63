import type { Benchmark } from './measure.ts';
import { measureAnswers } from './window/answering.ts';
import { measureOpenings } from './window/opening.ts';
import { withWorkbench } from './window/workbench.ts';

/** The built page in Chromium at 1920×1080, against the built service. */
const workbenchWindow: Benchmark = async (report) => {
  await withWorkbench((workbench) => measureAnswers(workbench, report));
  await withWorkbench((workbench) => measureOpenings(workbench, report));
};

export default workbenchWindow;
