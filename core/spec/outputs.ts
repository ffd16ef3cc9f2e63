/** What is known of an output before any run. */
export interface OutputInfo {
  unit?: string;
  /** It keeps a count and a sum of squares with no mean, so it serves the metric `rms` alone. */
  rmsOnly?: boolean;
}

/** What a simulator says of its outputs. */
export interface OutputTable {
  /** The one that is ranked where the question names none. */
  default: string;
  known: Record<string, OutputInfo>;
  /** Whether a run may give others too. */
  isOpen?: boolean;
}
