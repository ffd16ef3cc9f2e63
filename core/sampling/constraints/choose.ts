import { SigmabenchError } from '../../errors.ts';
import type { CloudSpec } from '../../spec/cloud.ts';
import { ENVELOPE_DIMENSIONS, type ConstraintsSpec } from '../../spec/regions/constraints.ts';
import type { Survey } from '../types.ts';
import { enclosureOf, type Enclosure } from './enclosure.ts';
import { envelopeOf } from './envelope.ts';
import { logVolumeOf } from './interval.ts';
import { hasEquations } from './parse.ts';
import { escapingAxis } from './refusals.ts';
import {
  proveRegion,
  surveyBox,
  surveyEnvelope,
  surveyWalk,
  tryBox,
  type ConstraintsFindings,
} from './survey.ts';

/** With no method named, the box serves while it accepts this share of the tries. */
const LEAST_BOX_RATE = 1e-3;
/** An envelope must halve the box to take its place. */
const LEAST_GAIN = Math.LN2;

export function surveyConstraints(spec: CloudSpec<ConstraintsSpec>): Survey<ConstraintsFindings> {
  const { region } = spec;
  if (region.method === 'hit-and-run') return surveyWalk(spec, enclosureOf(region));
  if (region.method === 'envelope' || hasEquations(region)) return surveyEnvelope(spec, enclosureOf(region));
  const proof = proveRegion(region);
  if (region.method === 'rejection' || region.dimension > ENVELOPE_DIMENSIONS)
    return surveyBox(spec, tryBox(spec, proof));
  // Linear programs may bound what intervals cannot.
  if (escapingAxis(region, proof.outer) >= 0) return surveyEnvelope(spec, enclosureOf(region));
  const trial = tryBox(spec, proof);
  if (trial.hits >= LEAST_BOX_RATE * trial.tries) return surveyBox(spec, trial);
  const enclosure = enclosureIfAny(region);
  return enclosure && envelopeOf(enclosure).logVolume < logVolumeOf(trial.proposal.box) - LEAST_GAIN
    ? surveyEnvelope(spec, enclosure, trial.hits > 0)
    : surveyBox(spec, trial);
}

/** Where there is none, the box still draws the region, or says why it cannot. */
function enclosureIfAny(region: ConstraintsSpec): Enclosure | null {
  try {
    return enclosureOf(region);
  } catch (error) {
    if (error instanceof SigmabenchError) return null;
    throw error;
  }
}
