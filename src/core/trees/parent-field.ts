/** `parent`, `parent_id`, `parentId` and `meta.parent.id` all come to `parent`. */
const stemOf = (path: string): string => path.replace(/(\.id|_id|Id)$/, '').replace(/.*\./, '');

/** Whether a field is the one that names a record's parent, in a tree whose rows have that under `tree`. */
export const isParentField = (path: string, tree?: string): boolean => !!tree && stemOf(path) === stemOf(tree);
