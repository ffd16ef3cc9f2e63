// Preloaded into every thread. Ends one simulating thread and one procedure thread, each at its tenth message.
import { openSync } from 'node:fs';
import { join } from 'node:path';
import { isMainThread, MessagePort, workerData } from 'node:worker_threads';

if (!isMainThread) {
  const role = workerData ? 'simulation' : 'procedure';
  const { postMessage } = MessagePort.prototype;
  let messages = 0;
  MessagePort.prototype.postMessage = function (...message) {
    if (++messages === 10 && isFirstOf(role)) process.exit(1);
    return postMessage.apply(this, message);
  };
}

function isFirstOf(role) {
  try {
    return openSync(join(process.env.KILL_MARKS, `killed-${role}`), 'wx') > 0;
  } catch {
    return false;
  }
}
