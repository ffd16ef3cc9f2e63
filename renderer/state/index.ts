export { call, connected, onServiceEvent } from './api.ts';
export { useDraft, type Draft } from './draft.ts';
export { cloudHandover, type HandedSpec } from './handover.ts';
export { useJobs } from './jobs.ts';
export { onMenuCommand } from './menu.ts';
export { useRecord } from './record.ts';
export { isDark, palette } from './theme.ts';
export { attempt, offerUndo, toast, toastFailure } from './toasts.ts';
export { withTrust } from './trust.ts';
