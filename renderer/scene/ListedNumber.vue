<script setup lang="ts">
import { formatPath } from '../../core/spec/parse.ts';
import { useForm } from '../editor/form.ts';
import type { Steps } from '../editor/paths.ts';
import { NumberField } from '../ui/index.ts';

/** One number of a list, such as a radar's x. */
defineProps<{ path: Steps; label: string; help?: string }>();

const form = useForm();
</script>

<template>
  <NumberField
    :label="label"
    :help="help"
    :model-value="form.get(path)"
    :error="form.error(path)"
    :data-path="formatPath(path)"
    @entry="form.set(path, $event)"
  />
</template>
