export { findInBatch } from '../source/batches.js';
export { findInList } from '../source/find-in-list.js';
export { restLists } from '../rest/rest-lists.js';
export { sifter } from '../source/sites/sift.js';
