import type { Shape } from '../options.ts';

/** What is true of one tool's export alone. Columns are given by name or pattern, and the user's options come first. */
export interface ToolLayout {
  tool: string;
  /** The columns that tell it from other tables. */
  has: string[];
  shape?: Shape;
  /** Of these, the ones that vary make a design. */
  design?: string[];
  value?: string;
  /** Each value is a total, to be divided by this column. */
  per?: string;
  unit?: string;
  count?: string;
  /** Rows that are kept, unless the user filters by the same column. */
  where?: string[];
  /** Rows that hold the tool's own statistics. */
  skips?: [column: string, cells: RegExp];
  /** Rows whose run failed. */
  fails?: [column: string, cells: RegExp];
  /** A run's settings stand in rows of their own. Each becomes a column `KIND.NAME`, if that fits `names`. */
  lifts?: { by: string; kind: string; name: string; value: string; names: RegExp };
  /** The tool writes a row for each step of a run. The last one counts. */
  lastOf?: string;
  /** Runs are paired where one of these columns repeats across designs. */
  pairedBy?: string[];
  /** Columns that become the designs' parameters, named by what the `*` stands for. */
  parameters?: string;
  /** The tool's book-keeping. */
  ignores?: string[];
  /** Why it cannot be ranked, and what to export instead. */
  refusal?: string;
  /** What to do where its summary has no count of runs. */
  advice?: string;
}

export const OWN_TOOL = 'sigmabench';

const LAYOUTS: ToolLayout[] = [
  {
    tool: OWN_TOOL,
    has: ['design', 'run', 'value', 'count', 'mean', 'squaredDeviations'],
    design: ['design'],
    value: 'value',
    pairedBy: ['seed', 'pair'],
    ignores: ['*'],
  },
  {
    tool: 'Google Benchmark',
    has: ['name', 'real_time', 'cpu_time'],
    design: ['name'],
    value: 'real_time',
    skips: ['name', /_(?:mean|median|stddev|cv|BigO|RMS)$/],
    ignores: ['*'],
  },
  {
    tool: 'JMH',
    has: ['Benchmark', 'Mode', 'Samples', 'Score'],
    shape: 'summary',
    design: ['Benchmark'],
    count: 'Samples',
    // A profiler's figures, such as `Bench.run:gc.count`.
    skips: ['Benchmark', /:/],
  },
  {
    tool: 'JMH',
    has: ['benchmark', 'primaryMetric.rawData'],
    design: ['benchmark'],
    value: 'primaryMetric.rawData',
    unit: 'primaryMetric.scoreUnit',
    ignores: ['*Metric*'],
  },
  { tool: 'hyperfine', has: ['command', 'times', 'user', 'system'], design: ['command'], value: 'times' },
  {
    tool: 'hyperfine',
    has: ['command', 'mean', 'stddev', 'user', 'system'],
    advice: 'export the single runs with --export-json',
  },
  {
    tool: 'Vitest',
    has: ['name', 'hz', 'rme', 'sampleCount'],
    shape: 'summary',
    design: ['name'],
    count: 'sampleCount',
  },
  { tool: 'pytest-benchmark', has: ['name', 'fullname', 'stats.rounds'], design: ['name', 'fullname'] },
  {
    tool: 'BenchmarkDotNet',
    has: ['Target_Method', 'Measurement_IterationStage', 'Measurement_Value'],
    design: ['Target_Type', 'Target_Method', 'Params', 'Job_Display'],
    value: 'Measurement_Value',
    where: ['Measurement_IterationStage=Result'],
    ignores: ['Measurement_*', 'Gen_*', 'Allocated_*'],
  },
  {
    tool: 'BenchmarkDotNet',
    has: ['Method', 'Mean', 'Error', 'StdDev'],
    shape: 'summary',
    design: ['Method'],
    // A column called N is one of the benchmark's parameters.
    count: 'Iterations',
    advice: 'add the Iterations column to the report, or rank the file of CsvMeasurementsExporter',
  },
  {
    tool: 'Criterion.rs',
    has: ['group', 'function', 'sample_measured_value', 'iteration_count'],
    design: ['group', 'function', 'value'],
    value: 'sample_measured_value',
    per: 'iteration_count',
    ignores: ['iteration_count', 'throughput_*'],
  },
  {
    tool: 'cargo-criterion',
    has: ['reason', 'id', 'measured_values', 'iteration_count'],
    design: ['id'],
    value: 'measured_values',
    per: 'iteration_count',
    ignores: ['*'],
  },
  {
    tool: 'scikit-learn',
    has: ['params', 'split0_test_*'],
    shape: 'rows',
    design: ['params'],
    value: 'split*_test_score',
    parameters: 'param_*',
  },
  {
    tool: 'Optuna',
    has: ['number', 'state', 'params_*'],
    design: ['params_*'],
    value: 'value',
    ignores: ['number', 'datetime_*', 'duration', 'system_attrs_*'],
  },
  {
    tool: 'Ray Tune',
    has: ['trial_id', 'training_iteration', 'config?*'],
    design: ['config?*'],
    lastOf: 'trial_id',
    ignores: [
      'training_iteration',
      'time_*',
      '*_since_restore',
      'timestamp',
      'date',
      'done',
      'pid',
      'hostname',
      'node_ip',
      'logdir',
      'checkpoint_dir_name',
      'experiment_*',
    ],
  },
  {
    tool: 'MLflow',
    has: ['run_id', 'experiment_id', 'params.*'],
    design: ['params.*'],
    ignores: ['artifact_uri', '*_time', 'tags.*'],
  },
  {
    tool: 'MLflow',
    has: ['Run ID', 'Name', 'Source Type'],
    ignores: ['Start Time', 'Duration', 'Name', 'Source *', 'User'],
  },
  {
    tool: 'JMeter',
    has: ['timeStamp', 'elapsed', 'label', 'success'],
    design: ['label'],
    value: 'elapsed',
    fails: ['success', /^false$/i],
    ignores: [
      'timeStamp',
      'response*',
      'threadName',
      'dataType',
      'success',
      'failureMessage',
      '*bytes',
      'URL',
    ],
  },
  {
    tool: 'GNU parallel',
    has: ['Seq', 'JobRuntime', 'Exitval', 'Command'],
    design: ['Command'],
    value: 'JobRuntime',
    fails: ['Signal', /[1-9]/],
    ignores: ['Seq', 'Starttime', 'Send', 'Receive', 'Signal'],
  },
  // A job's steps, such as `12.batch`, repeat its time.
  {
    tool: 'Slurm',
    has: ['JobID', 'JobName'],
    skips: ['JobID', /\.(?:batch|extern|interactive|\d+)$/],
    ignores: ['JobID*'],
  },
  { tool: 'Weka', has: ['Key_Dataset', 'Key_Scheme'], design: ['Key_Scheme', 'Key_Scheme_options'] },
  // Its names are those of the arrivals.
  {
    tool: 'simmer',
    has: ['name', 'start_time', 'activity_time', 'replication'],
    ignores: ['name', '*t_time', 'end_time'],
  },
  { tool: 'NetLogo', has: ['[run number]', '[step]'] },
  {
    tool: 'NetLogo',
    has: ['[run number]', '1'],
    refusal: "BehaviorSpace's spreadsheet, with a column for each run; choose its table output instead",
  },
  {
    tool: 'OMNeT++',
    has: ['run', 'type', 'module', 'name', 'attrname', 'value'],
    design: ['module', 'itervar.*', 'runattr.configname'],
    where: ['type=scalar'],
    lifts: {
      by: 'run',
      kind: 'type',
      name: 'attrname',
      value: 'attrvalue',
      names: /^itervar\.|^runattr\.configname$/,
    },
    ignores: ['attr*'],
  },
  {
    tool: 'Weights & Biases',
    has: ['*__MIN', '*__MAX'],
    refusal:
      'a chart, whose rows are steps of averaged curves: it holds no single runs and no count of runs; export the table of runs instead',
  },
];

/** `*` stands for any text, `?` for one sign and `#` for a number. */
export function patternOf(glob: string): RegExp {
  const signs: Record<string, string> = { '*': '(.*)', '?': '.', '#': '\\d+' };
  const source = glob
    .replace(/\*+/g, '*')
    .replace(/[^\p{L}\p{N}_ ]/gu, (sign) => signs[sign] ?? `\\u{${sign.codePointAt(0)!.toString(16)}}`);
  return new RegExp(`^${source}$`, 'iu');
}

const SIGNATURES = LAYOUTS.map(({ has }) => has.map(patternOf));

export function layoutOf(names: readonly string[]): ToolLayout | undefined {
  return LAYOUTS.find((_, at) => SIGNATURES[at].every((pattern) => names.some((name) => pattern.test(name))));
}
