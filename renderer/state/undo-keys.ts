import { onScopeDispose } from 'vue';

interface Undoer {
  undo(): void;
  redo?(): void;
}

const undoers: Undoer[] = [];

addEventListener('keydown', (event) => {
  // A text field has an undo of its own.
  const isTyping = (event.target as Element).matches('textarea, input:not([type=checkbox], [type=radio])');
  const key = event.key.toLowerCase();
  if (isTyping || !(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return;
  event.preventDefault();
  if (key === 'z' && !event.shiftKey) undoers.at(-1)?.undo();
  else undoers.at(-1)?.redo?.();
});

/** Takes Ctrl+Z and Ctrl+Y for as long as the calling component lives, ahead of those that came before it. */
export function onUndoKeys(undoer: Undoer): void {
  undoers.push(undoer);
  onScopeDispose(() => undoers.splice(undoers.indexOf(undoer), 1));
}
