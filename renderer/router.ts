import { createRouter, createWebHashHistory } from 'vue-router';
import NotFoundPage from './frame/NotFoundPage.vue';
import HomePage from './home/HomePage.vue';
import { toast } from './state/toasts.ts';

export const router = createRouter({
  history: createWebHashHistory(),
  routes: [
    { path: '/', component: HomePage },
    { path: '/experiment', component: () => import('./editor/EditorPage.vue') },
    { path: '/cloud', component: () => import('./clouds/CloudEditorPage.vue') },
    { path: '/history', component: () => import('./history/HistoryPage.vue') },
    {
      path: '/record/:id([1-9]\\d*)',
      component: () => import('./record/RecordPage.vue'),
      props: ({ params }) => ({ id: Number(params.id) }),
    },
    { path: '/compare', component: () => import('./results/CompareView.vue') },
    { path: '/planner', component: () => import('./planner/PlannerPage.vue') },
    { path: '/rank', component: () => import('./rank/RankPage.vue') },
    { path: '/track', component: () => import('./track/TrackPage.vue') },
    { path: '/manual/:name?', component: () => import('./help/ManualPage.vue'), props: true },
    { path: '/:unknown(.*)', component: NotFoundPage },
  ],
});

router.onError(() =>
  toast('That page could not be loaded. Check that sigmabench is still running.', { failed: true }),
);
