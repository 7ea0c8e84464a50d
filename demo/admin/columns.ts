/** Columns that several listings share. */
import type { Column } from 'pipit-admin';

export const STATUS: Column = {
  field: 'status',
  type: 'badge',
  options: {
    draft: 'Draft',
    live: { label: 'Live', tone: 'success' },
    withdrawn: { label: 'Withdrawn', tone: 'warning' },
  },
};

/** Shows the label of a stored choice. */
export const labelled = (field: string, labels: Readonly<Record<string, string>>): Column => ({
  field,
  sortable: field,
  value: (row) => labels[String(row[field])],
});

/** Shows the titles of the records that a field points to. */
export const relatedTo = (list: string): Column => ({ type: 'relation', src: `api/${list}/` });
