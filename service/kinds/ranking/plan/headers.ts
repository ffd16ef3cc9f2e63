import { keyOf } from '../../../files/table/cells.ts';

/** What people call each column, as `keyOf` spells it. Earlier patterns are surer. */
const WORDS = {
  design: [
    /^designs?(?:name|id|no|number)?$/,
    /^(?:config|configuration|variant|alternative|scenario|treatment|group|condition)(?:name|id)?$/,
    /^(?:name|label|system|method|model|algorithm|policy|option|case|variable|ind|benchmark|command)$/,
  ],
  value: [/^values?$/, /^(?:result|score|error|output|response|measurement|outcome)s?$/],
  runs: [
    /^(?:n|num|numberof)?runs$|^runcount$/,
    /^(?:n|count|groupcount|samples|samplesize|nobs|rounds|(?:n|num|noof|numberof)?(?:replications|replicates|repetitions|reps|seeds|trials|observations))$/,
  ],
  /** Labels each run of a design. */
  run: [
    /^(?:key|cv)?(?:run|rep|replicate|replication|repetition|repeat|trial|fold|split)(?:no|nr|num|id|number|index)?$/,
    /^(?:iteration|iter|sample|instance|problem|dataset|subject)(?:no|nr|num|id|number|index)?$/,
  ],
  seed: [/^(?:params?|config|random|rng|rand)?(?:seed|randomstate|randomseed)(?:set|no|id|value)?$/],
  /** Counts the time within a run. */
  step: [
    /^(?:global|time|train|training|sim|simulation|model)?(?:step|tick|epoch|generation)$/,
    /^(?:(?:training|sim|simulation|model)?(?:time|iteration)|t|gen|episode|day|week|month|year|period|round)$/,
  ],
  /** What is often varied, and seldom a design's name. */
  setting: [
    /^(?:n|num)?(?:threads|workers|cores|nodes|servers|users|clients)$|^(?:batch|input|problem)?size$|^(?:n|load|temperature|learningrate|concurrency)$/,
  ],
  /** When a run was made. */
  clock: [/^(?:timestamp|walltime|(?:start|end|finish)(?:time|ed|edat)?)$/],
  /** What is often measured, and seldom a design's name. */
  result: [
    /^(?:val|test|train|mean|avg|total)?(?:loss|accuracy|cost|profit|reward|objective|fitness|latency|throughput|runtime|elapsed|duration|makespan|utili[sz]ation|wait(?:ing)?(?:time)?|rmse|mae)$/,
  ],
  /** Says what each row's value measures. */
  measure: [
    /^(?:(?:metric|measure|statistic|stat|variable|response|output|kpi|quantity|indicator|dataitem|key|tag)(?:name|type)?|name)$/,
  ],
  note: [/^(?:notes?|comments?|remarks?|description|date|datetime|time|timestamp|status|units?|operator)$/],
};

export type Role = keyof typeof WORDS;

/** The columns named for this role, by the surest pattern that any of them matches. */
export function columnsNamed(role: Role, names: readonly string[], mostPatterns = Infinity): number[] {
  const keys = names.map(keyOf);
  for (const pattern of WORDS[role].slice(0, mostPatterns)) {
    const found = keys.flatMap((key, column) => (pattern.test(key) ? [column] : []));
    if (found.length) return found;
  }
  return [];
}

export function isNamed(role: Role, name: string, mostPatterns?: number): boolean {
  return columnsNamed(role, [name], mostPatterns).length > 0;
}

/** Whether a row names the columns of a row per run or of a summary, or the columns that the user asked for. */
export function isKnownHeader(names: string[], design?: string, value?: string): boolean {
  const has = (role: Role, asked?: string): boolean =>
    asked === undefined
      ? columnsNamed(role, names, 2).length > 0
      : !/^[\d.,]*$/.test(asked) && names.some((name) => keyOf(name) === keyOf(asked) && name !== '');
  return has('design', design) && (has('value', value) || has('runs'));
}
