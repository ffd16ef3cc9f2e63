import { keyOf } from '../../files/table/cells.ts';

/** What people call each column, as `keyOf` spells it. Earlier patterns are surer. */
const WORDS = {
  design: [
    /^designs?(?:name|id|no|number)?$/,
    /^(?:config|configuration|variant|alternative|scenario|treatment|group|condition)(?:name|id)?$/,
    /^(?:name|label|system|method|model|algorithm|policy|option|case|variable|ind)$/,
  ],
  value: [/^values?$/, /^(?:result|score|error|output|response|measurement|outcome)s?$/],
  runs: [/^(?:n|num|numberof)?runs$|^runcount$/, /^(?:n|count|replications|reps|samples|samplesize|nobs)$/],
  rms: [/^(?:rms|rmse|rmserror|rootmeansquare)$/],
  mean: [/^(?:mean|average|avg|samplemean)$/],
  sd: [/^(?:sd|std|stdev|stddev|standarddeviation|sigma)$/],
  variance: [/^(?:variance|var|samplevariance)$/],
  note: [/^(?:notes?|comments?|remarks?|description|date|time|timestamp|status|units?|operator)$/],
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

/** Whether a row names the columns of a row per run or of a summary, or the columns that the user asked for. */
export function isKnownHeader(names: string[], design?: string, value?: string): boolean {
  const has = (role: Role, asked?: string): boolean =>
    asked === undefined
      ? columnsNamed(role, names, 2).length > 0
      : !/^[\d.,]*$/.test(asked) && names.some((name) => keyOf(name) === keyOf(asked) && name !== '');
  return has('design', design) && (has('value', value) || has('runs'));
}
