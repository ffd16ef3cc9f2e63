import { ref, shallowRef, type Ref } from 'vue';
import type { DrawnCloud, Shown } from '../../../core/describe/cloud-names.ts';
import { outlineIn, type Outline } from '../../../core/charts/cloud-outline.ts';
import { FIRST_VIEWPOINT, type Viewpoint } from '../../../core/charts/cloud-space.ts';
import type { CloudRecord } from '../../../service/kinds/cloud/record.ts';
import { useAnswer, type Answer } from '../../results/answer.ts';
import { call } from '../../state/index.ts';

export interface OpenCloud extends DrawnCloud {
  id: number;
}

export interface View {
  shown: Shown;
  outline: Outline | null;
}

/** How the points are looked at. Two clouds side by side share one. */
export interface Projection {
  /** One, two or three of the cloud's columns. */
  axes: Ref<number[]>;
  equalScales: Ref<boolean>;
  viewpoint: Ref<Viewpoint>;
  zoom: Ref<number>;
}

/** By the number of axes. A 3-D view is drawn again at each step of a turn. */
const MOST_POINTS = [0, 50_000, 10_000, 5000];

export function openCloud({ id, spec, result, details }: CloudRecord): OpenCloud | null {
  return result && details && { id, spec, result, findings: details.plan.findings };
}

export function useProjection(dimension: number): Projection {
  return {
    axes: shallowRef([0, 1, 2].slice(0, dimension > 3 ? 2 : dimension)),
    equalScales: ref(true),
    viewpoint: shallowRef(FIRST_VIEWPOINT),
    zoom: ref(1),
  };
}

export function useView(cloud: OpenCloud, { axes }: Projection): Answer<View> {
  return useAnswer(
    () => axes.value,
    async () => {
      const asked = axes.value;
      const { points, indexes } = await call('cloud.points', {
        id: cloud.id,
        axes: asked,
        most: MOST_POINTS[asked.length],
      });
      return {
        shown: { axes: asked, points, indexes },
        outline: asked.length > 1 ? outlineIn(cloud, asked) : null,
      };
    },
  );
}
