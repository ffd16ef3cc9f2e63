<script setup lang="ts">
import {
  BookOpen,
  Calculator,
  ChartScatter,
  FlaskConical,
  History,
  House,
  Monitor,
  Moon,
  Radar,
  Sun,
  Table,
} from '@lucide/vue';
import { useJobs } from '../state/jobs.ts';
import { theme } from '../state/theme.ts';
import { ProgressBar, UiSegmented } from '../ui/index.ts';

defineEmits<{ skip: [] }>();

const LINKS = [
  { to: '/', label: 'Start', icon: House },
  { to: '/experiment', label: 'Experiment', icon: FlaskConical },
  { to: '/cloud', label: 'Cloud', icon: ChartScatter },
  { to: '/rank', label: 'Rank a table', icon: Table },
  { to: '/track', label: 'Track a file', icon: Radar },
  { to: '/planner', label: 'Planner', icon: Calculator },
  { to: '/history', label: 'History', icon: History, within: /^\/(record|compare)/ },
  { to: '/manual', label: 'Manual', icon: BookOpen, within: /^\/manual/ },
];
const THEMES = [
  { value: 'system', label: 'Follow the system', icon: Monitor },
  { value: 'light', label: 'Light', icon: Sun },
  { value: 'dark', label: 'Dark', icon: Moon },
] as const;

const jobs = useJobs();
</script>

<template>
  <aside aria-label="Workbench">
    <button class="skip" @click="$emit('skip')">Skip to the page</button>
    <p class="brand"><img src="./logo.svg?no-inline" alt="" /><span class="words">sigmabench</span></p>
    <nav aria-label="Pages">
      <RouterLink
        v-for="link in LINKS"
        :key="link.to"
        :to="link.to"
        :class="['link', { within: link.within?.test($route.path) }]"
        :title="link.label"
      >
        <component :is="link.icon" :size="17" /><span class="words">{{ link.label }}</span>
      </RouterLink>
    </nav>
    <nav v-if="jobs.running.size > 0" class="jobs" aria-label="Running now">
      <p class="caption words">Running now</p>
      <RouterLink
        v-for="job in jobs.running.values()"
        :key="job.id"
        :to="`/record/${job.id}`"
        class="link job"
        :title="job.text"
      >
        <span class="truncate">{{ job.name }}</span>
        <ProgressBar label="Progress" :share="job.share" />
      </RouterLink>
    </nav>
    <UiSegmented v-model="theme" class="theme" label="Theme" :options="THEMES" />
  </aside>
</template>

<style scoped>
aside {
  display: flex;
  flex-direction: column;
  gap: var(--space-4);
  width: 200px;
  min-height: 0;
  padding: var(--space-5) var(--space-3) var(--space-3);
  border-right: 1px solid var(--border);
  background: var(--surface);
}
.skip {
  position: fixed;
  top: -60px;
  z-index: 40;
  padding: var(--space-2) var(--space-3);
  border: 0;
  border-radius: var(--radius);
  background: var(--accent);
  color: var(--on-accent);
}
.skip:focus {
  top: var(--space-4);
}
.brand {
  display: flex;
  align-items: center;
  gap: 10px;
  height: var(--control);
  padding-left: 6px;
  font-size: var(--text-large);
  font-weight: 650;
  letter-spacing: -0.02em;
}
.brand img {
  width: 26px;
}
nav {
  display: flex;
  flex-direction: column;
  gap: 2px;
}
.link {
  display: flex;
  align-items: center;
  gap: 10px;
  padding: 7px 10px;
  border-radius: var(--radius);
  outline-offset: -2px;
  color: var(--muted);
  font-weight: 550;
  text-decoration: none;
}
.link:hover {
  background: var(--hover);
  color: var(--text);
}
.link[aria-current],
.link.within {
  background: var(--accent-soft);
  color: var(--accent);
}
.jobs {
  overflow: auto;
}
.caption {
  padding: 0 10px;
  color: var(--muted);
  font-size: 12px;
}
.job {
  flex-direction: column;
  align-items: stretch;
  gap: 6px;
  font-size: 13px;
}
.segmented.theme {
  width: 100%;
  margin-top: auto;
}
@media (width < 900px) {
  aside {
    width: 66px;
  }
  .words {
    position: absolute;
    clip-path: inset(50%);
    pointer-events: none;
  }
  .theme {
    flex-direction: column;
  }
}
</style>
