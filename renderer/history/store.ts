import { defineStore } from 'pinia';
import { onScopeDispose, reactive, ref, shallowRef, watch } from 'vue';
import { toFailure, type Failure } from '../../core/errors.ts';
import type { RecordSummary } from '../../service/store/record.ts';
import { coalesce } from '../state/coalesce.ts';
import { call, connected, onServiceEvent } from '../state/index.ts';
import type { Query } from './entries.ts';

/** The list and how it is viewed, which stay as they were while the user looks at an entry. */
export const useHistory = defineStore('history', () => {
  const entries = shallowRef<RecordSummary[]>();
  const failure = shallowRef<Failure>();
  const query = reactive<Query>({ text: '', kind: 'all', sort: 'createdAt', descending: true });
  const page = ref(0);
  const selected = reactive(new Set<number>());
  watch(query, () => (page.value = 0));

  const refresh = coalesce(async () => {
    try {
      entries.value = await call('record.list', {});
      failure.value = undefined;
    } catch (error) {
      failure.value = toFailure(error);
    }
  }, 200);

  return { entries, failure, query, page, selected, refresh };
});

const POLL_MS = 2000;

/** Keeps the list fresh while the calling page lives. Another process sends no events, so the list is also polled. */
export function useLiveHistory(): ReturnType<typeof useHistory> {
  const history = useHistory();
  const { refresh } = history;
  onServiceEvent(({ type }) => type === 'history' && refresh());
  watch(connected, (now) => now && refresh(), { immediate: true });
  const timer = setInterval(() => {
    if (connected.value && history.entries?.some(({ status }) => status === 'running')) refresh();
  }, POLL_MS);
  addEventListener('focus', refresh);
  onScopeDispose(() => {
    clearInterval(timer);
    removeEventListener('focus', refresh);
  });
  return history;
}
