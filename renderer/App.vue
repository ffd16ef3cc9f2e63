<script setup lang="ts">
import { useTemplateRef, watch } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { newExperiment } from './editor/draft.ts';
import DropZone from './frame/DropZone.vue';
import ErrorBoundary from './frame/ErrorBoundary.vue';
import { useOpening } from './frame/opening.ts';
import SideBar from './frame/SideBar.vue';
import ToastStack from './frame/ToastStack.vue';
import TrustPrompt from './frame/TrustPrompt.vue';
import UpgradeNotice from './frame/UpgradeNotice.vue';
import { connected, onMenuCommand } from './state/index.ts';
import { UiNotice } from './ui/index.ts';

const route = useRoute();
const router = useRouter();
const main = useTemplateRef('main');

onMenuCommand('home', () => router.push('/'));
onMenuCommand('history', () => router.push('/history'));
onMenuCommand('planner', () => router.push('/planner'));
onMenuCommand('manual', () => router.push('/manual'));
onMenuCommand('new-cloud', () => router.push('/cloud'));
onMenuCommand('new-experiment', () => newExperiment().then(() => router.push('/experiment')));
onMenuCommand('open', useOpening().chooseAndOpen);

// A new page starts at its top, for the eye and for the keyboard.
watch(
  () => route.path,
  () => {
    main.value?.scrollTo(0, 0);
    main.value?.focus();
  },
  { flush: 'post' },
);
</script>

<template>
  <div class="frame">
    <SideBar @skip="main?.focus()" />
    <main ref="main" tabindex="-1">
      <UiNotice v-if="!connected" class="banner" tone="bad" title="The connection to sigmabench is lost">
        This page keeps trying. If sigmabench has stopped, save any edits to a file, start it again, and open
        the address that it prints.
      </UiNotice>
      <UpgradeNotice v-else class="banner" />
      <ErrorBoundary :key="route.path"><RouterView /></ErrorBoundary>
    </main>
  </div>
  <DropZone />
  <TrustPrompt />
  <ToastStack />
</template>

<style scoped>
.frame {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  height: 100%;
}
main {
  position: relative;
  overflow: auto;
  outline: 0;
  scroll-padding-block: 80px;
  scrollbar-gutter: stable;
}
.banner {
  position: sticky;
  top: 0;
  z-index: 10;
  border-width: 0 0 1px;
  border-radius: 0;
}
</style>
