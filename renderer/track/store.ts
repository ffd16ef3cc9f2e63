import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import { toFailure } from '../../core/errors.ts';
import type { TrackFile } from '../../core/spec/track.ts';
import type { SensorSpec } from '../../core/spec/tracker-fields.ts';
import type { TrackResult } from '../../core/tracking/track-file.ts';
import { call } from '../state/index.ts';

/** What the page shows of a file that the service has accepted. */
export type TrackInput = Pick<TrackFile, 'name' | 'description' | 'tracks' | 'scans'> & {
  sensors: SensorSpec[];
};

interface Opened {
  fileName: string;
  tracked?: { input: TrackInput; result: TrackResult };
  failure?: string;
}

/** The latest track file. It is not in the history, so it stays here while the user looks elsewhere. */
export const useTrackFile = defineStore('track', () => {
  const opened = shallowRef<Opened>();

  async function open({ name, content }: { name: string; content: unknown }): Promise<void> {
    const asked = (opened.value = { fileName: name });
    const outcome = await call('track.run', { input: content }).then(
      (result) => ({ tracked: { input: content as TrackInput, result } }),
      (error: unknown) => ({ failure: toFailure(error).message }),
    );
    if (opened.value === asked) opened.value = { ...asked, ...outcome };
  }

  return { opened, open };
});
