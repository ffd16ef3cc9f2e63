import type { Fact } from './facts.ts';

/** The parts of a saved record that say what made it. */
export interface Made {
  productVersion: string;
  runtimeVersion: string;
  streamsVersion: number;
  spec: unknown;
  result: unknown;
}

/** What it takes, beside the settings, to get the same result again and to know it for the same. */
export function originFacts({ productVersion, runtimeVersion, streamsVersion, spec, result }: Made): Fact[] {
  const { seed } = spec as { seed?: string };
  const { fingerprint } = (result ?? {}) as { fingerprint?: string };
  return [
    { label: 'sigmabench', value: productVersion },
    { label: 'Runtime', value: runtimeVersion },
    ...(seed ? [{ label: 'Random streams', value: `version ${streamsVersion}` }] : []),
    ...(fingerprint ? [{ label: 'Fingerprint', value: fingerprint }] : []),
  ];
}
