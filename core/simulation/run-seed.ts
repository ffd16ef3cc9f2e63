import { deriveKey, rootKey, type Key } from '../random/key.ts';

const LOW_31_BITS = 0x7fffffff;

/** The seeds for an outside program: from 1 to 2³¹ − 1, and different for every run of a design. */
export function createRunSeeds(
  seed: string,
  commonRandomNumbers: boolean,
): (designName: string, run: number) => number {
  const common = deriveKey(rootKey(seed), 'command');
  return (designName, run) => {
    const key = commonRandomNumbers ? common : deriveKey(common, designName);
    const shuffled = shuffle(key, run + 1);
    // The one run that lands on 0 takes the place of 0 itself, which no run starts from.
    return shuffled || shuffle(key, 0);
  };
}

/** One-to-one on 31 bits, because each step is: adding a constant, an odd multiplier, and a shifted XOR. */
function shuffle(key: Key, value: number): number {
  let bits = value;
  for (const word of key) {
    bits = Math.imul((bits + word) | 0, 0x2c1b3c6d) & LOW_31_BITS;
    bits ^= bits >>> 15;
  }
  return bits;
}
