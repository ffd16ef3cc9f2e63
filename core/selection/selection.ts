import type { Run } from '../simulation/run.ts';
import { LEAST_RUNS } from '../spec/selection.ts';
import { DesignRuns } from './design-runs.ts';
import { observationsOf, estimatorsOf, type Observations } from './observations.ts';
import { startingRound, type Decision, type Procedure } from './procedure.ts';
import { createProcedure } from './procedures/table.ts';
import { apcsFor, rankingOf, statusOf, type Absence } from './ranking.ts';
import type { Problem, Ranking, RankingStatus, Request, Selection, TracePoint } from './types.ts';

/** With `dropFailing`, a design leaves the contest once this many of its runs have failed in a row. */
export const FAILING_STREAK = 5;
/** So does one with under two values of an output after this many runs, which miss 1 in 20 only one time in ten. */
const EMPTY_RUNS = 45;

export function createSelection(problem: Problem): Selection {
  return new BudgetedSelection(problem);
}

/** Runs a procedure within the budget, on the designs that give results. */
export class BudgetedSelection implements Selection {
  totalRuns = 0;
  status: RankingStatus = 'running';
  private readonly whole: Observations;
  private readonly designs: DesignRuns[];
  private readonly absences = new Map<number, Absence>();
  /** The designs that compete, which are all that the procedure sees; and each design's place among them. */
  private entrants: number[] = [];
  private readonly places: Int32Array;
  private observed!: Observations;
  private procedure!: Procedure;
  private budget: number;
  private wanted: Request[] = [];
  private wantedAt = -1;
  private batch: Request[] = [];
  /** The runs still owed from the batch, by design and in all. */
  private readonly owed: Int32Array;
  private owedInAll = 0;
  private started = false;

  constructor(problem: Problem) {
    this.budget = problem.settings.maxRuns;
    this.designs = problem.designs.map(() => new DesignRuns(problem));
    this.whole = observationsOf(problem, this.designs);
    this.owed = new Int32Array(this.designs.length);
    this.places = new Int32Array(this.designs.length);
    this.enter([...this.designs.keys()]);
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
    this.procedure.observe(this.places[design], this.designs[design].add(run));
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

  decision(): Decision {
    const { leader, picks, confidence } = this.procedure.decision();
    return {
      leader: this.entrants[leader] ?? 0,
      picks: picks.map((place) => this.entrants[place]),
      confidence,
    };
  }

  /** Each design's metric. */
  estimates(): (number | null)[] {
    const [estimator] = estimatorsOf(this.whole);
    return this.designs.map((_, design) => estimator.estimate(design));
  }

  tracePoint(): TracePoint {
    const decision = this.procedure.decision();
    return {
      runs: this.totalRuns,
      confidence: decision.confidence,
      apcs: apcsFor(this.observed, decision),
      leader: this.entrants[decision.leader] ?? 0,
      ...(this.status === 'running' && this.procedure.progress?.()),
    };
  }

  ranking(): Ranking {
    const { whole, entrants, absences } = this;
    return rankingOf(this.observed, this.procedure, this.status, { whole, entrants, absences });
  }

  /** Starts the procedure on these designs, with the runs that they have. */
  private enter(entrants: number[]): void {
    const { problem } = this.whole;
    this.entrants = entrants;
    entrants.forEach((design, place) => (this.places[design] = place));
    this.observed = observationsOf(
      { ...problem, designs: entrants.map((design) => problem.designs[design]) },
      entrants.map((design) => this.designs[design]),
    );
    this.procedure = createProcedure(this.observed);
    for (const [place, { scores, length }] of this.observed.samples[0].entries()) {
      for (let run = 0; run < length; run++) this.procedure.observe(place, scores[run]);
    }
  }

  private advance(): void {
    if (this.wantedAt !== this.totalRuns) {
      this.dismiss();
      this.wanted = this.wantedBatch();
      this.wantedAt = this.totalRuns;
    }
    this.batch = [];
    for (const request of this.wanted) {
      const runs = Math.min(request.runs, this.budget - this.totalRuns - this.owedInAll);
      if (runs <= 0) break;
      const design = this.entrants[request.design];
      this.batch.push({ design, runs });
      this.owed[design] = runs;
      this.owedInAll += runs;
    }
    if (this.owedInAll > 0) return;
    const { confidence, constraints } = this.whole.problem.settings;
    if (this.entrants.length > 0) {
      const isSure =
        this.wanted.length === 0 || this.procedure.decision().confidence >= (confidence ?? Infinity);
      this.status = statusOf(this.observed, this.procedure, isSure) ?? 'budget-spent';
    } else
      this.status =
        constraints && ![...this.absences.values()].includes('dropped') ? 'infeasible' : 'undecided';
  }

  private dismiss(): void {
    const { dropFailing } = this.whole.problem.settings;
    for (const { design } of this.batch) {
      const { longestStreak, runs, samples } = this.designs[design];
      if (dropFailing && longestStreak >= FAILING_STREAK) this.absences.set(design, 'dropped');
      else if (runs >= EMPTY_RUNS && samples.some(({ standing }) => standing.runs < LEAST_RUNS)) {
        this.absences.set(design, 'empty');
      }
    }
    if (this.absences.size + this.entrants.length === this.designs.length) return;
    this.enter(this.entrants.filter((design) => !this.absences.has(design)));
  }

  private wantedBatch(): Request[] {
    const start = this.started ? [] : startingRound(this.observed.standings, LEAST_RUNS);
    if (start.length > 0) return start;
    this.started = true;
    return this.procedure.nextBatch();
  }
}
