import type { Span } from '../../../core/simulation/blocks.ts';
import type { Lookahead } from './lookahead.ts';
import type { Streak } from './types.ts';

const PROBES = 3;
/** Whoever drops failing designs expects some, so more must fail before the program is given up. */
const PROBES_WHEN_DROPPING = 8;

/** Its multiples fall evenly between 0 and 1, however many are taken. */
const GOLDEN_SHARE = (Math.sqrt(5) - 1) / 2;

/**
 * Tells a program that cannot run at all from one that fails here and there. After a first failure it orders
 * a few runs, spread over the designs and each with another seed, and nothing else until one succeeds.
 */
export class Probes {
  private readonly designs: number;
  private readonly before: number;
  private readonly wanted: number;
  private readonly ordered: Span[] = [];
  private failures = 0;
  private failedProbes = 0;
  private hasSucceeded = false;

  /** With `failedBefore`, each attempt probes other runs, so that mere bad luck cannot block the experiment. */
  constructor(designs: number, failedBefore: number, dropsFailing: boolean) {
    this.designs = designs;
    this.before = failedBefore;
    this.wanted = dropsFailing ? PROBES_WHEN_DROPPING : PROBES;
  }

  get isProbing(): boolean {
    return this.failures > 0 && !this.hasSucceeded;
  }

  /** Gives the streak once every probe has failed. */
  note({ design, first: run }: Span, succeeded: boolean): Streak | undefined {
    this.hasSucceeded ||= succeeded;
    if (this.hasSucceeded) return undefined;
    this.failures++;
    if (this.ordered.some((probe) => probe.design === design && probe.first === run)) this.failedProbes++;
    return this.failedProbes === this.wanted ? { design, run, streak: this.failures } : undefined;
  }

  plan(lookahead: Lookahead, capacity: number): Span[] {
    const start = this.ordered.length;
    while (this.ordered.length < Math.min(this.wanted, this.failedProbes + capacity)) {
      const turn = this.before + this.ordered.length;
      const design = this.designs - 1 - Math.floor(((turn * GOLDEN_SHARE) % 1) * this.designs);
      this.ordered.push(lookahead.orderEarly(design, turn + 1));
    }
    return this.ordered.slice(start);
  }
}
