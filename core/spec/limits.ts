const MEGABYTE = 1024 * 1024;

export const LIMITS = {
  designs: 10_000,
  runs: 10_000_000,
  dimension: 1000,
  cloudNumbers: 2_000_000_000,
  /** A larger cloud keeps only its recipe and fingerprint in the database. */
  storedCloudNumbers: 2_000_000,
  clusterTracks: 16,
  specFileBytes: 50 * MEGABYTE,
  dataFileBytes: 200 * MEGABYTE,
  constraintCharacters: 10_000,
  nesting: 100,
  programLineBytes: 16 * MEGABYTE,
  rejectionTries: 10_000_000_000,
  workers: 1024,
  repeats: 1_000_000,
} as const;
