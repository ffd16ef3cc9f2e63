import type { Stream } from '../../random/stream.ts';
import type { BoxSpec } from '../../spec/regions/box.ts';
import { clamp, middle, width } from '../constraints/interval.ts';
import { uniformFiller } from '../kernels/fill.ts';
import { sheetWidth } from '../kernels/sheet.ts';
import { scratch, withScratch } from '../kernels/workspace.ts';
import type { PointLaw } from '../types.ts';

export function drawBox({ bounds }: BoxSpec, stream: Stream, points: Float64Array): void {
  withScratch(() => {
    const drawn = scratch(bounds.length * sheetWidth(bounds.length));
    const fill = uniformFiller(stream);
    for (let filled = 0; filled < points.length; filled += drawn.length) {
      fill(drawn);
      for (const [axis, range] of bounds.entries()) {
        const [centre, half] = [middle(range), width(range) / 2];
        for (let at = axis; at < drawn.length; at += bounds.length) {
          drawn[at] = clamp(centre + half * drawn[at], range);
        }
      }
      points.set(drawn.subarray(0, points.length - filled), filled);
    }
  });
}

export function boxPoints({ bounds }: BoxSpec): PointLaw {
  return {
    center: () => bounds.map(middle),
    draw: (stream) => bounds.map((range) => clamp(range[0] + width(range) * stream.uniform(), range)),
  };
}
