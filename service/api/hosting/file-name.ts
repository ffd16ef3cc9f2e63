import { extname } from 'node:path';

const MOST_STEM_BYTES = 150;

/** A name from the page, such as an experiment's, as a file name that every system takes. It keeps the ending. */
export function safeFileName(name: string): string {
  const plain = name.toWellFormed().replace(/[\p{Cc}<>:"/\\|?*]/gu, '_');
  const ending = /^\.\w{1,10}$/.test(extname(`_${plain}`)) ? extname(`_${plain}`) : '';
  const whole = plain.slice(0, plain.length - ending.length);
  const { read } = new TextEncoder().encodeInto(whole, new Uint8Array(MOST_STEM_BYTES));
  const stem = whole.slice(0, read).replace(/^[. ]+|[. ]+$/g, '') || 'untitled';
  // Windows keeps these names for devices, whatever the ending.
  const isDevice = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(stem);
  return `${isDevice ? '_' : ''}${stem}${ending}`;
}
