<script setup lang="ts">
import { Columns2, X } from '@lucide/vue';
import { computed, ref } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { shorten } from '../../../core/charts/text.ts';
import { inputError, toFailure } from '../../../core/errors.ts';
import type { AnyRecord } from '../../../service/kinds/table.ts';
import { useAnswer } from '../../results/answer.ts';
import { call } from '../../state/index.ts';
import { reasonOf, SelectField, UiButton, UiCard, UiNotice, UiState } from '../../ui/index.ts';
import { useDrawer } from '../drawing.ts';
import DrawProgress from '../DrawProgress.vue';
import { inFormWords } from '../problems.ts';
import { openCloud, type OpenCloud } from './projection.ts';
import { rivalsOf } from './rivals.ts';
import SideBySide from './SideBySide.vue';

const MOST_LISTED = 200;

const { cloud, name } = defineProps<{ cloud: OpenCloud; name: string }>();
const route = useRoute();
const router = useRouter();
const drawer = useDrawer();
const rivals = rivalsOf(cloud, name);
const refusal = ref<string>();

/** It is in the address, so that going back or reloading finds the same pair. */
const otherId = computed(() => Number(route.query.beside) || undefined);
const putBeside = (id?: number): unknown =>
  route.path === `/record/${cloud.id}` && router.replace({ query: { beside: id } });

const { value: other, failure } = useAnswer(
  () => otherId.value,
  async () => {
    if (otherId.value === undefined) return undefined;
    const record = (await call('record.get', { id: otherId.value })) as AnyRecord;
    const found = record.kind === 'cloud' && openCloud(record);
    if (!found) throw inputError(`Number ${record.id} is not a finished cloud. Choose another.`);
    return { name: record.name, cloud: found };
  },
);

const { value: saved } = useAnswer(
  () => otherId.value,
  async () =>
    (await call('record.list', {}))
      .filter(({ id, kind, status }) => kind === 'cloud' && status === 'finished' && id !== cloud.id)
      .slice(0, MOST_LISTED)
      .map((record) => ({ value: record.id, label: `${shorten(record.name, 60)} · Cloud ${record.id}` })),
);
const chosen = ref<number>();
const savedId = computed(() => chosen.value ?? saved.value?.[0]?.value);

async function drawRival(spec: object): Promise<void> {
  refusal.value = undefined;
  try {
    putBeside(await drawer.draw({ spec }));
  } catch (error) {
    if (!drawer.wasStopped.value) refusal.value = reasonOf(inFormWords(toFailure(error)));
  }
}

const invitation = computed(() => {
  if (rivals.length > 0)
    return 'Draw the same region from the same seed in another way. The new cloud is saved in the history too.';
  return `This cloud has only one method${saved.value?.length ? ', but any saved cloud can stand beside it' : '. Draw another cloud, and it can stand beside this one'}.`;
});
</script>

<template>
  <div class="stack">
    <SideBySide v-if="other && other.cloud.id === otherId" :key="otherId" :left="cloud" :right="other.cloud">
      <RouterLink :to="`/record/${otherId}`">{{ shorten(other.name, 40) }}</RouterLink>
      <UiButton small :icon="X" label="Choose another cloud" @click="putBeside()" />
    </SideBySide>
    <UiState v-else-if="otherId && !failure" kind="busy" title="Opening the other cloud…" />
    <template v-else>
      <UiNotice v-if="refusal || failure" tone="bad" title="It cannot stand beside this cloud">{{
        refusal ?? failure?.message
      }}</UiNotice>
      <DrawProgress :drawer="drawer" />
      <UiCard>
        <UiState
          kind="empty"
          :icon="Columns2"
          title="Put another cloud beside this one"
          :message="invitation"
        >
          <UiButton
            v-for="{ method, spec } in rivals"
            :key="method"
            variant="primary"
            :busy="drawer.isBusy.value"
            @click="drawRival(spec)"
          >
            Compare with {{ method }}
          </UiButton>
        </UiState>
        <div v-if="saved?.length" class="saved">
          <SelectField
            :model-value="savedId"
            label="A saved cloud"
            :options="saved"
            @update:model-value="chosen = $event"
          />
          <UiButton @click="putBeside(savedId)">Put it beside</UiButton>
        </div>
      </UiCard>
    </template>
  </div>
</template>

<style scoped>
.saved {
  display: grid;
  grid-template-columns: minmax(0, 340px) auto;
  gap: var(--space-2);
  align-items: end;
  justify-content: center;
  padding-block: var(--space-4) var(--space-2);
  border-top: 1px solid var(--border);
}
</style>
