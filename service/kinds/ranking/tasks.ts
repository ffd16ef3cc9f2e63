export { previewFile } from './preview.ts';
export { rankDesigns, rankFile } from './rank-file.ts';
