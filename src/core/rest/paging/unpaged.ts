import { refuse } from '../../source/source-error.js';
import { goesOn, lastPage, type Pager } from './pager.js';

export const unpaged: Pager = async (list) => {
  const page = { ...(await list.loadUnpaged()), start: 0 };
  if (goesOn(page)) {
    refuse(
      'format',
      `The server sent only ${page.rows.length} rows of a longer list. See the pagination and params options.`,
    );
  }
  return lastPage(page);
};
