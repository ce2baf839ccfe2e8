export { openFile } from './node/files.js';
export { checkWritable, removePartialFilesOnExit, saveFile } from './node/save.js';
export { type PartOptions, readFilePart } from './node/share.js';
export type { FilePart, PartSize, ShareRows } from './node/share-types.js';
