<script setup lang="ts">
import { Focus } from '@lucide/vue';
import { computed, ref } from 'vue';
import { nearerOffer } from '../../core/spec/designs-nearer.ts';
import type { ExperimentRecord } from '../../service/kinds/experiment/types.ts';
import { UiButton } from '../ui/index.ts';
import NearerDialog from './NearerDialog.vue';

/** Shows nothing unless the pick is a candidate from a region. */
const props = defineProps<{ record: ExperimentRecord }>();
defineEmits<{ asked: [] }>();

const offer = computed(() => nearerOffer(props.record.spec, props.record.result?.best ?? null));
const open = ref(false);
</script>

<template>
  <UiButton v-if="offer" :icon="Focus" @click="open = true">Search nearer the pick…</UiButton>
  <NearerDialog
    v-if="offer && open"
    :record="record"
    :offer="offer"
    @close="open = false"
    @asked="$emit('asked')"
  />
</template>
