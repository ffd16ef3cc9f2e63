import type { Component } from 'vue';
import { createRouter, createWebHashHistory } from 'vue-router';
import NotFoundPage from './frame/NotFoundPage.vue';
import HomePage from './home/HomePage.vue';
import { toast } from './state/toasts.ts';

const PAGES = import.meta.glob<Component>([
  './*/*Page.vue',
  './results/CompareView.vue',
  '!./home/*',
  '!./frame/*',
]);
const page = (file: string): Component => PAGES[file] ?? NotFoundPage;

export const router = createRouter({
  history: createWebHashHistory(),
  routes: [
    { path: '/', component: HomePage },
    { path: '/experiment', component: page('./editor/EditorPage.vue') },
    { path: '/cloud', component: page('./clouds/CloudEditorPage.vue') },
    { path: '/history', component: page('./history/HistoryPage.vue') },
    {
      path: '/record/:id([1-9]\\d*)',
      component: page('./record/RecordPage.vue'),
      props: ({ params }) => ({ id: Number(params.id) }),
    },
    { path: '/compare', component: page('./results/CompareView.vue') },
    { path: '/planner', component: page('./planner/PlannerPage.vue') },
    { path: '/rank', component: page('./rank/RankPage.vue') },
    { path: '/track', component: page('./track/TrackPage.vue') },
    { path: '/:unknown(.*)', component: NotFoundPage },
  ],
});

router.onError(() =>
  toast('That page could not be loaded. Check that sigmabench is still running.', { failed: true }),
);
