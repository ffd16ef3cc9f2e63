import { defineStore } from 'pinia';
import { ref, shallowRef, watch } from 'vue';
import { toFailure, type Failure } from '../../core/errors.ts';
import type { Progress } from '../../service/engine/events.ts';
import type { Preview } from '../../service/kinds/ranking/preview.ts';
import type { ChosenFile } from '../host/types.ts';
import { coalesce } from '../state/coalesce.ts';
import { call, onServiceEvent } from '../state/index.ts';
import { fieldsOr } from '../editor/paths.ts';

/** The table that is being set up for ranking. It stays, so that it can be ranked again with other settings. */
export const useTable = defineStore('table', () => {
  const file = shallowRef<ChosenFile>();
  /** As typed: `reading` says how to read the file, `selection` is the question, and `next` the runs to plan. */
  const settings = shallowRef<unknown>({});
  const preview = shallowRef<Preview>();
  const failure = shallowRef<Failure>();
  const isReading = ref(false);

  /** How far a long table has been read, for a preview or a ranking. */
  const progress = shallowRef<Progress>();
  onServiceEvent((event) => event.type === 'reading' && (progress.value = event));

  const reading = (): Record<string, unknown> => fieldsOr(fieldsOr(settings.value).reading);
  const request = (): string => JSON.stringify([file.value?.path, reading()]);

  const read = coalesce(async () => {
    const asked = request();
    const outcome = await call('rank.preview', { file: file.value!.path, ...reading() }).then(
      (found) => ({ found, problem: found.problem ?? undefined }),
      (error: unknown) => ({ found: preview.value, problem: toFailure(error) }),
    );
    if (asked !== request()) return;
    [preview.value, failure.value, isReading.value] = [outcome.found, outcome.problem, false];
  }, 50);

  watch([file, request], () => {
    isReading.value = true;
    progress.value = undefined;
    read();
  });

  function open(chosen: ChosenFile): void {
    file.value = { ...chosen };
    settings.value = {};
    preview.value = failure.value = undefined;
  }

  return { file, settings, preview, failure, isReading, progress, open };
});
