import { resolveSensor, type SensorSpec } from './tracker-fields.ts';

/** A sensor within a design's name. Equal sensors get equal labels, whichever way they were written. */
export function describeSensor(written: SensorSpec): string {
  const sensor = resolveSensor(written, {});
  const { detectionProbability, clutterDensity, every = 1 } = sensor;
  const notes = [
    detectionProbability !== undefined && `detection ${detectionProbability}`,
    clutterDensity !== undefined && `clutter ${clutterDensity}`,
    every > 1 && `every ${every}`,
  ];
  if (sensor.kind === 'radar') {
    const { position, rangeSigma, bearingSigma, maxRange } = sensor;
    const own = [`±${rangeSigma}`, `±${bearingSigma}°`, maxRange !== undefined && `range ${maxRange}`];
    return withNotes(`radar at [${position.join(' ')}]`, [...own, ...notes]);
  }
  const { noise } = sensor;
  const round = noise[0][1] === 0 && noise[0][0] === noise[1][1];
  return withNotes(round ? String(noise[0][0]) : `[${noise.map((row) => row.join(' ')).join('; ')}]`, notes);
}

function withNotes(label: string, notes: (string | false)[]): string {
  return notes.some(Boolean) ? `${label} (${notes.filter(Boolean).join(', ')})` : label;
}
