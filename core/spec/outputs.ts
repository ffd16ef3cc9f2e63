/** What is known of an output before any run. */
export interface OutputInfo {
  unit?: string;
  /** What a verdict calls the default output, such as a table's column. */
  label?: string;
  /** It keeps a count and a sum of squares with no mean, so it serves the metric `rms` alone. */
  rmsOnly?: boolean;
  /** A sound run may give it no values. That run has not failed: it counts for every other output, and not for this one. */
  mayBeEmpty?: boolean;
}

/** What a simulator says of its outputs. */
export interface OutputTable {
  /** The one that is ranked where the question names none. */
  default: string;
  known: Record<string, OutputInfo>;
  /** Whether a run may give others too. */
  isOpen?: boolean;
}
