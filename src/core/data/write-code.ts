export { describe, write } from '../rest/rest-writes.js';
export { siteWrites } from '../source/sites/site-writes.js';
