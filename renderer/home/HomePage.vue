<script setup lang="ts">
import { PageHeader } from '../ui/index.ts';
</script>

<template>
  <div class="page"><PageHeader title="Start" /></div>
</template>
