<script setup lang="ts">
import { Pause, Play, StepBack, StepForward } from '@lucide/vue';
import { computed, onScopeDispose, ref, watch } from 'vue';
import { replayErrorChart, targetErrors } from '../../../core/charts/replay-errors.ts';
import { replayChart } from '../../../core/charts/replay.ts';
import { sensorName } from '../../../core/describe/tracker.ts';
import { formatCount } from '../../../core/format.ts';
import type { Replay } from '../../../core/tracking/replay.ts';
import ChartCard from '../../charts/ChartCard.vue';
import { heightBelow } from '../../charts/room.ts';
import { SelectField, UiButton } from '../../ui/index.ts';

const props = defineProps<{ replay: Replay }>();

const PLOT_TOP = 390;
const FRAME_MS = 160;
/** A long run skips scans, so that it plays in about half a minute. */
const MOST_FRAMES = 200;

const frame = ref(0);
const follow = ref<number | null>(null);
const sensor = ref<number | null>(null);
const last = computed(() => props.replay.scans.length - 1);
const errors = computed(() => targetErrors(props.replay));

const targets = computed(() => [
  { value: null, label: 'The whole scene' },
  ...errors.value
    .toSorted((a, b) => a.target - b.target)
    .map(({ target, lostAt }) => ({
      value: target,
      label: `Follow target ${target + 1}${lostAt === null ? '' : ` (lost at scan ${lostAt})`}`,
    })),
]);
const sensors = computed(() => [
  { value: null, label: 'All sensors' },
  ...props.replay.sensors.map((each, index) => ({ value: index, label: sensorName(each, index) })),
]);

const timer = ref<ReturnType<typeof setInterval>>();
function pause(): void {
  clearInterval(timer.value);
  timer.value = undefined;
}
function play(): void {
  if (frame.value === last.value) frame.value = 0;
  timer.value = setInterval(() => {
    frame.value = Math.min(last.value, frame.value + Math.ceil(last.value / MOST_FRAMES));
    if (frame.value === last.value) pause();
  }, FRAME_MS);
}
onScopeDispose(pause);

function step(scans: number): void {
  pause();
  frame.value = Math.max(0, Math.min(last.value, frame.value + scans));
}

// A run opens on what made it bad: the target with the largest error, at its worst scan.
watch(
  () => props.replay,
  ({ scans }) => {
    pause();
    const [{ target, worstAt }] = errors.value;
    [follow.value, sensor.value] = [target, null];
    frame.value = scans.findIndex(({ scan }) => scan === worstAt);
  },
  { immediate: true },
);

const view = computed(() => ({
  frame: frame.value,
  follow: follow.value,
  sensor: sensor.value,
  height: heightBelow(PLOT_TOP),
}));
const position = computed(
  () =>
    `Scan ${formatCount(props.replay.scans[frame.value].scan)} of ${formatCount(props.replay.totalScans)}`,
);
</script>

<template>
  <div class="stack">
    <ChartCard :draw="(look) => replayChart(replay, view, look)">
      <template #actions>
        <SelectField v-model="follow" label="View" hide-label :options="targets" />
        <SelectField v-model="sensor" label="Gates and measurements of" hide-label :options="sensors" />
      </template>
      <template #above>
        <div class="row">
          <UiButton
            variant="primary"
            small
            :icon="timer ? Pause : Play"
            :label="timer ? 'Pause the replay' : 'Play the replay'"
            @click="timer ? pause() : play()"
          />
          <UiButton small :icon="StepBack" label="Previous scan" @click="step(-1)" />
          <UiButton small :icon="StepForward" label="Next scan" @click="step(1)" />
          <input
            v-model.number="frame"
            class="spacer"
            type="range"
            min="0"
            :max="last"
            aria-label="Scan"
            :aria-valuetext="position"
            @input="pause"
          />
        </div>
      </template>
    </ChartCard>
    <ChartCard :draw="(look) => replayErrorChart(replay, errors, frame, look)" />
  </div>
</template>
