export { previewFile } from '../rank/preview.ts';
export { rankDesigns, rankFile } from '../rank/rank-file.ts';
