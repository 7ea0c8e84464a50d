/** What the checks ask a source for. */
import { listOf, type Row } from '../records.js';
import { titleFieldOf, titleOf } from '../titles.js';

/** Enough to pass the largest page that servers commonly send. */
export const ROWS_TO_PAGE = 330;

export const NONSENSE = 'zqxjkvw';

/** Words to search for. A title as it is shown may have some that are not stored, so there are a few. */
export const wordsOf = (row?: Row): string[] =>
  listOf((titleFieldOf(row) ? titleOf(row) : '').match(/[\p{L}\p{N}]{3,}/gu)).slice(0, 3);
