import { correctLabel } from '../describe/calibration.ts';
import { formatConfidence, formatPercent, plural } from '../format.ts';
import type { Calibration } from '../selection/types.ts';
import { usesApcs, type SelectionSettings } from '../spec/selection.ts';
import type { Chart, Look } from './chart.ts';
import { runsAxis } from './convergence.ts';
import { canvas, curve, guide, legend, legendRows, percentAxis, tooltip } from './parts.ts';
import { tip } from './text.ts';

export function calibrationChart(
  calibration: Calibration,
  question: SelectionSettings,
  look: Look,
  { log = false } = {},
): Chart {
  const { curve: points, targetConfidence: target, procedure } = calibration;
  const { palette } = look;
  const names = [correctLabel(question), `Stated ${usesApcs(procedure) ? 'APCS' : 'confidence'}, on average`];
  return {
    title: `${names[0]} against the budget`,
    caption:
      'What the repeats gave when cut off at each budget. An honest procedure is right at least as often as it states.',
    summary: calibration.verdict,
    height: 340,
    option: {
      ...canvas(look, { legendRows: legendRows(look, names) }),
      legend: legend(look),
      xAxis: runsAxis(
        look,
        'Budget in runs',
        points.map(({ runs }) => runs),
        log,
      ),
      yAxis: percentAxis(look, '', { min: 0, max: 1 }),
      tooltip: tooltip(look, 'axis', ([{ dataIndex }]) => {
        const { runs, correct, confidence, meanRuns } = points[dataIndex];
        return tip(`A budget of ${plural(runs, 'run')}`, [
          [names[0], formatPercent(correct), palette.accent],
          [names[1], formatConfidence(confidence), palette.series[1]],
          ['Used on average', plural(Math.round(meanRuns), 'run')],
        ]);
      }),
      series: [
        {
          ...curve(
            names[0],
            points.map(({ runs, correct }) => [runs, correct]),
            palette.accent,
            { width: 2.25 },
          ),
          areaStyle: { opacity: 0.07 },
          ...(target !== null && {
            markLine: guide(look, { yAxis: target }, `Asked for ${formatPercent(target)}`),
          }),
        },
        curve(
          names[1],
          points.map(({ runs, confidence }) => [runs, confidence]),
          palette.series[1],
          { width: 1.5 },
        ),
      ],
    },
  };
}
