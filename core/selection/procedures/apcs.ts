import type { SelectionSettings } from '../../spec/selection.ts';
import { fCdf, normalCdf } from '../../stats/distributions.ts';
import { MOST_PROJECTED_RUNS } from '../apportion.ts';
import type { Observations } from '../observations.ts';
import type { Rule } from '../procedure.ts';
import { byRatio, leaderOf, signOf, type Standing } from '../standing.ts';

/** The paper's estimate of a mean square divides by n − 1. */
export function publishedLevel({ level, runs }: Standing, { metric }: SelectionSettings): number {
  return metric === 'rms' && runs > 1 ? (level * runs) / (runs - 1) : level;
}

export function publishedLeader(standings: readonly Standing[], settings: SelectionSettings): number {
  return leaderOf(standings, settings, (standing) => publishedLevel(standing, settings));
}

/** 1 − p of equation 15, or its normal twin for means, as if the two had these run counts. */
export function chanceWrong(
  settings: SelectionSettings,
  leader: Standing,
  rival: Standing,
  leaderRuns = leader.runs,
  rivalRuns = rival.runs,
  cdf = fCdf,
): number {
  if (leaderRuns < 2 || rivalRuns < 2) return 0.5;
  const ahead = publishedLevel(leader, settings);
  const behind = publishedLevel(rival, settings);
  if (!byRatio(settings)) {
    const error = Math.hypot(leader.spread / Math.sqrt(leaderRuns), rival.spread / Math.sqrt(rivalRuns));
    return ahead === behind ? 0.5 : normalCdf((signOf(settings) * (ahead - behind)) / error);
  }
  if (ahead === 0 && behind === 0) return 0.5;
  return signOf(settings) > 0
    ? cdf(ahead / behind, leaderRuns - 1, rivalRuns - 1)
    : cdf(behind / ahead, rivalRuns - 1, leaderRuns - 1);
}

/** Equation 17 for this design, as if every design had `scale` times its runs. */
export function apcsOf(
  standings: readonly Standing[],
  settings: SelectionSettings,
  leader: number,
  scale = 1,
): number {
  const ahead = standings[leader];
  let product = 1;
  for (const rival of standings) {
    if (rival === ahead) continue;
    product *= 1 - chanceWrong(settings, ahead, rival, ahead.runs * scale, rival.runs * scale);
  }
  return product;
}

/** What `ucba` and `ocba` share: their confidence is APCS. */
export function publishedView({ problem: { settings }, standings }: Observations): Omit<Rule, 'nextBatch'> {
  return {
    decision() {
      const leader = publishedLeader(standings, settings);
      return { leader, confidence: apcsOf(standings, settings, leader) };
    },
    doubts: (leader) => standings.map((rival) => chanceWrong(settings, standings[leader], rival)),
    moreRuns(confidence) {
      const leader = publishedLeader(standings, settings);
      const total = standings.reduce((sum, { runs }) => sum + runs, 0);
      for (let more = Math.ceil(1 + total / 100); more < MOST_PROJECTED_RUNS; more = Math.ceil(more * 1.25)) {
        if (apcsOf(standings, settings, leader, 1 + more / Math.max(1, total)) >= confidence) return more;
      }
      return null;
    },
  };
}
