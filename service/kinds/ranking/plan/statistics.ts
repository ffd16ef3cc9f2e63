import { isNamed } from './headers.ts';
import type { Statistic } from './plan.ts';

/** What a name such as `wait.mean`, `std_wait` or `Score Error (99.9%)` says. */
export interface NamedStatistic {
  statistic: Statistic | 'count' | 'other';
  /** What it is a statistic of, as `keyOf` spells it; '' where the name is the statistic alone. */
  measure: string;
  /** An interval's coverage. */
  level?: number;
}

const INTERVAL = '(?:ci|conf|confidence|confidenceinterval)';
const end = (words: string): RegExp =>
  new RegExp(`^${INTERVAL}?(?:${words})(?:${INTERVAL}|bound|limit|range)?$`);

const WORDS: [NamedStatistic['statistic'], RegExp][] = [
  ['rms', /^(?:rms|rmse|rmserror|rootmeansquare)$/],
  ['mean', /^(?:mean|average|avg|samplemean|pointestimate|mittelwert|moyenne)$/],
  ['sd', /^(?:sd|sigma|(?:st|std|standard)(?:dev|deviation)|std)$/],
  ['variance', /^(?:variance|var|samplevariance)$/],
  ['standardError', /^(?:se|sem|semean|(?:std|standard)(?:err|error))$/],
  ['halfWidth', new RegExp(`^(?:${INTERVAL}?(?:halfwidth|hw)|${INTERVAL}|marginoferror)$`)],
  ['lower', end('lower|low|lo|lb|lcl')],
  ['upper', end('upper|high|hi|ub|ucl')],
  ['count', /^(?:n|count|size|length|len|runs|rounds|samples)$/],
  ['other', /^(?:min|minimum|max|maximum|median|sum|total|cv|iqr|mad|q[13]|p\d\d|rank)$/],
];

const LEVEL = /(\d\d(?:[.,]\d+)?) ?%|(?<=ci[_ .]?)(\d\d)(?!\d)|(?<!\d)(\d\d)(?=[_ .]?ci)/i;
/** The ends of a 95% interval, named by their percentiles. */
const TAIL = /^(?:(?:ci|lower|upper)[ _.(]*)+(2|97)[.,]5 ?%\)?$/i;
const MOST_WORDS = 4;

export function statisticOf(name: string): NamedStatistic | undefined {
  if (name.length > 200) return undefined;
  // The quartiles of pandas' `describe`.
  if (/^\d\d?%$/.test(name)) return { statistic: 'other', measure: '' };
  const tail = TAIL.exec(name)?.[1];
  if (tail) return { statistic: tail === '2' ? 'lower' : 'upper', measure: '', level: 0.95 };
  const stated = LEVEL.exec(name)?.slice(1).find(Boolean);
  const level = stated === undefined ? undefined : Number(stated.replace(',', '.')) / 100;
  const words =
    name
      .replace(LEVEL, ' ')
      .replace(/(?<=\S\s*)[([][^()[\]]*[)\]]\s*$/, '')
      .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? [];
  for (let count = Math.min(words.length, MOST_WORDS); count > 0; count--) {
    const splits = [
      [words.slice(-count), words.slice(0, -count)],
      [words.slice(0, count), words.slice(count)],
    ];
    for (const [word, measure] of splits.map((split) => split.map((part) => part.join('')))) {
      const isMargin = level !== undefined && /^(?:error|err|margin)$/.test(word);
      const statistic = isMargin ? 'halfWidth' : WORDS.find(([, pattern]) => pattern.test(word))?.[0];
      const isEnd = statistic === 'lower' || statistic === 'upper';
      if (!statistic) continue;
      if (isEnd && level === undefined && !/ci|conf|cl$/.test(word)) continue;
      // Alone, words such as "size" name a setting.
      if (statistic === 'count' && !measure && !isNamed('runs', name)) continue;
      return { statistic, measure, level };
    }
  }
  return undefined;
}

/** A name such as "batch size" counts runs only beside the mean of a batch. */
export function isStatistic(name: string): boolean {
  const named = statisticOf(name);
  return !!named && (named.statistic !== 'count' || !/(?:size|len|length)$/i.test(name));
}

const ROW_OF_STATISTICS =
  /^(?:grand )?(?:mean|average|avg|median|sd|std|std?\.? ?dev(?:iation)?\.?|standard deviation|var|variance|cv|min|max|minimum|maximum|sum|(?:sub)?total|count|half ?-?width|(?:\d\d ?% ?)?ci|all|overall):?$/i;

/** A label such as "Mean", which a tool puts in place of a run's number or a design's name. */
export function labelsStatistics(label: string): boolean {
  // Nearly every label that is asked about is a number.
  return label.charCodeAt(label.length - 1) > 0x39 && ROW_OF_STATISTICS.test(label);
}
