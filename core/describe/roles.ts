/** Where each design stands in an answer. */
import type { RankedDesign, Ranking } from '../selection/types.ts';

export const ROLES = ['pick', 'contending', 'other', 'infeasible', 'dropped'] as const;
export type Role = (typeof ROLES)[number];

export interface Roles {
  of(design: RankedDesign): Role;
  labels: Record<Role, string>;
}

/** Whether there is anything to draw or list. `best` does not tell, since some answers pick no design. */
export function hasEstimates({ designs }: Ranking): boolean {
  return designs.some(({ estimate }) => estimate !== null);
}

export function picksOf({ best, bestSet }: Pick<Ranking, 'best' | 'bestSet'>): string[] {
  return bestSet ?? (best === null ? [] : [best]);
}

export function rolesOf(ranking: Ranking): Roles {
  const { status, contention, designs, goal } = ranking;
  const picks = new Set(picksOf(ranking));
  const open = new Set(contention?.designs);
  const isContest = goal !== 'estimate';
  // Before a decision, `contending` rests on one interval, which is too little to rule a design out.
  const rulesOut =
    contention !== undefined ||
    (status === 'confident' && designs.some(({ contending }) => contending !== undefined));
  return {
    of({ name, dropped, feasible, contending = open.has(name) }) {
      if (dropped) return 'dropped';
      if (picks.has(name)) return 'pick';
      if (feasible === false) return 'infeasible';
      return contending && isContest ? 'contending' : 'other';
    },
    labels: {
      pick: status !== 'confident' ? 'Leading' : picks.size > 1 ? 'Kept' : 'Pick',
      contending: status === 'tie' ? 'Tied' : 'In contention',
      other: !isContest ? 'Estimated' : rulesOut ? 'Ruled out' : 'Behind',
      infeasible: 'Infeasible',
      dropped: 'Dropped',
    },
  };
}
