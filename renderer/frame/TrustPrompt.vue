<script setup lang="ts">
import { trustQuestion } from '../state/trust.ts';
import { UiButton, UiDialog, UiNotice } from '../ui/index.ts';
</script>

<template>
  <UiDialog
    v-if="trustQuestion"
    open
    wide
    title="Allow this program to run?"
    description="It can do anything on this computer that you can."
    @update:open="trustQuestion?.answer(false)"
  >
    <UiNotice class="commands" tone="warn">{{ trustQuestion.message }}</UiNotice>
    <template #footer>
      <UiButton @click="trustQuestion?.answer(false)">Do not run it</UiButton>
      <UiButton variant="danger" @click="trustQuestion?.answer(true)">Allow and run</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.commands :deep(.words) {
  white-space: pre-wrap;
}
</style>
