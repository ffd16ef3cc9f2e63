import type { Run } from '../simulation/run.ts';
import { LEAST_RUNS, type ProcedureName } from '../spec/selection.ts';
import { apcsOf } from './procedures/apcs.ts';
import { createKn } from './procedures/kn.ts';
import { createOcba } from './procedures/ocba.ts';
import { PairedScores } from './procedures/legacy/pairing.ts';
import { startingRound, uniformRound, type Field, type Opinion, type Procedure } from './procedure.ts';
import { rankingOf } from './ranking.ts';
import { createRobust } from './procedures/legacy/robust.ts';
import { Tally } from './tally.ts';
import { tieBreakingRound, tiedDesigns } from './ties.ts';
import type { Problem, Ranking, RankingStatus, Request, Selection, TracePoint } from './types.ts';
import { createUcba } from './procedures/ucba.ts';

export const PROCEDURE_TABLE: Record<ProcedureName, (field: Field) => Procedure> = {
  robust: createRobust,
  'robust-1': createRobust,
  ocba: createOcba,
  ucba: createUcba,
  kn: createKn,
};

export function createSelection(problem: Problem): Selection {
  return new BudgetedSelection(problem);
}

/** Runs a procedure within the budget, and settles what is the same for all of them: the start and ties. */
export class BudgetedSelection implements Selection {
  totalRuns = 0;
  status: RankingStatus = 'running';
  private readonly field: Field;
  private readonly tallies: Tally[];
  private readonly procedure: Procedure;
  private batch: Request[] = [];
  /** The runs still owed from the batch, by design and in all. */
  private readonly owed: Int32Array;
  private owedInAll = 0;
  private budget: number;
  private started = false;
  private constantDesigns = 0;

  constructor(problem: Problem) {
    const { designs, settings } = problem;
    this.budget = settings.maxRuns;
    this.tallies = designs.map(() => new Tally(settings.metric));
    this.owed = new Int32Array(designs.length);
    const paired = problem.paired ? new PairedScores(designs.length) : null;
    this.field = { problem, standings: this.tallies, paired };
    this.procedure = PROCEDURE_TABLE[settings.procedure](this.field);
    this.advance();
  }

  ask(): readonly Request[] {
    const requests: Request[] = [];
    for (const { design } of this.batch) {
      if (this.owed[design] > 0) requests.push({ design, runs: this.owed[design] });
    }
    return requests;
  }

  tell(design: number, run: Run): void {
    if (!(this.owed[design] > 0)) throw new Error(`No run of design ${design} was asked for.`);
    const tally = this.tallies[design];
    const wasConstant = tally.constant !== null;
    const score = tally.add(run);
    this.constantDesigns += Number(tally.constant !== null) - Number(wasConstant);
    this.field.paired?.add(design, score);
    if (run.count > 0) this.procedure.observe?.(design, score);
    this.totalRuns++;
    this.owed[design]--;
    if (--this.owedInAll === 0) this.advance();
  }

  endBudget(): void {
    if (this.status !== 'running') return;
    this.budget = this.totalRuns;
    this.owed.fill(0);
    this.owedInAll = 0;
    this.advance();
  }

  opinion(): Opinion {
    return this.procedure.opinion();
  }

  tracePoint(): TracePoint {
    const { leader, confidence } = this.opinion();
    const apcs = apcsOf(this.tallies, this.field.problem.settings, leader);
    return { runs: this.totalRuns, confidence, apcs, leader };
  }

  ranking(): Ranking {
    return rankingOf(this.field, this.procedure, this.status);
  }

  private advance(): void {
    const { settings } = this.field.problem;
    const tied = this.constantDesigns > 1 ? tiedDesigns(this.tallies, settings) : [];
    const wanted = this.wantedBatch(tied);
    this.batch = [];
    for (const { design, runs } of wanted) {
      const granted = Math.min(runs, this.budget - this.totalRuns - this.owedInAll);
      if (granted <= 0) break;
      this.batch.push({ design, runs: granted });
      this.owed[design] = granted;
      this.owedInAll += granted;
    }
    if (this.owedInAll > 0) return;
    if (tied.length > 0) this.status = 'tie';
    else if (wanted.length === 0) this.status = 'confident';
    else
      this.status =
        this.opinion().confidence >= (settings.confidence ?? Infinity) ? 'confident' : 'budget-spent';
  }

  private wantedBatch(tied: number[]): Request[] {
    const start = this.started ? [] : startingRound(this.tallies, LEAST_RUNS);
    if (start.length > 0) return start;
    this.started = true;
    if (tied.length === 0) return this.procedure.nextBatch();
    const round = tieBreakingRound(this.tallies, tied);
    return round.length === 0 && this.field.problem.settings.confidence === null
      ? uniformRound(this.tallies)
      : round;
  }
}
