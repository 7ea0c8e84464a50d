import { lastPage, type Pager } from './pager.js';

export const unpaged: Pager = async (list) => lastPage({ ...(await list.loadUnpaged()), start: 0 });
