import type { Bridge } from './bridge.ts';
import { browserHost } from './browser.ts';
import { desktopHost } from './desktop.ts';
import type { Host } from './types.ts';

const { sigmabench: bridge } = window as { sigmabench?: Bridge };

export const host: Host = bridge ? desktopHost(bridge) : browserHost();
