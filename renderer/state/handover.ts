import { shallowRef, watch } from 'vue';
import type { ChosenFile } from '../host/types.ts';

export interface HandedSpec {
  /** What the file holds, not yet checked. */
  content: unknown;
  /** Where the files that it names are sought. */
  folder: string | null;
  /** For a record that has no name of its own. */
  fileName?: string;
  /** Such as "Opened gate.json.", for the offer to undo. */
  message: string;
}

/** Something that one page leaves for another, which may not be open yet. */
export interface Handover<Item> {
  give(item: Item): void;
  /** Call it in the receiving page's setup. `take` gets what is waiting, and whatever comes while the page lives. */
  receive(take: (item: Item) => unknown): void;
}

function createHandover<Item>(): Handover<Item> {
  const waiting = shallowRef<Item>();
  return {
    give: (item) => (waiting.value = item),
    receive(take) {
      const deliver = (item?: Item): unknown => {
        waiting.value = undefined;
        return item && take(item);
      };
      watch(waiting, deliver, { immediate: true });
    },
  };
}

export const cloudHandover = createHandover<HandedSpec>();
export const tableHandover = createHandover<ChosenFile>();
export const trackHandover = createHandover<{ name: string; content: unknown }>();
/** The id of a record that is to be verified as soon as it shows. */
export const verifyHandover = createHandover<number>();
