<script setup lang="ts">
import { formatPath } from '../../core/spec/parse.ts';
import { TextField } from '../ui/index.ts';
import { entryText } from '../ui/number-entry.ts';
import { useForm } from './form.ts';
import type { Steps } from './paths.ts';

/** A text of the form whose key is left out while it is blank. */
defineProps<{ path: Steps; label: string }>();

const form = useForm();
</script>

<template>
  <TextField
    :label="label"
    :model-value="entryText(form.get(path))"
    :error="form.error(path)"
    :data-path="formatPath(path)"
    @update:model-value="form.set(path, $event || undefined)"
  />
</template>
