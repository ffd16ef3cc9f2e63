import { inputError, type Warning } from '../../../core/errors.ts';
import type { SelectionSettings } from '../../../core/spec/selection.ts';
import { OWN_TOOL } from './plan/layouts.ts';
import type { RecordedTable } from './read/recorded.ts';

/** For a ranking whose metric the user did not state. */
export function assumedMetric(
  { designs, source }: RecordedTable,
  { metric, goal }: SelectionSettings,
): Warning {
  const isNegative = (design: (typeof designs)[0]): boolean =>
    'values' in design &&
    design.values.length > 2 &&
    !design.values.some((value) => value > 0) &&
    design.values.some((value) => value < 0);
  const losesSign = metric === 'rms' && designs.some(isNegative);
  const fix = 'Give --metric and --goal, such as --metric mean --goal max for scores';
  // The default stands for the plain shapes, whose values may well be errors.
  if (losesSign && (source.shape === 'rows' || (source.tool && source.tool !== OWN_TOOL))) {
    throw inputError(
      `the values of ${source.file} are negative, and the default metric, RMS, would drop their sign. ${fix}`,
      'metric',
    );
  }
  const direction = { min: 'the lowest ', max: 'the highest ', estimate: '' }[goal];
  const meaning = metric === 'rms' ? 'RMS, which suits errors about 0' : metric;
  const sign = losesSign ? ' It drops the sign of these negative values, so −1 counts as lower than −2.' : '';
  return {
    code: 'metric-assumed',
    message: `No metric was stated, so the designs were ranked by ${direction}${meaning}.${sign} ${fix}.`,
  };
}
