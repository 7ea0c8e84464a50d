import type { Id } from '../../../core/records.js';
import { isParentField } from '../../../core/trees/parent-field.js';
import { readSameRecords } from '../../../ui/element/same-records.js';
import type { SourceSettings } from '../../../ui/element/source-settings.js';
import { isChooser, type FormField } from '../form-fields.js';

/** A record that is put under itself leaves the tree, and takes its branch along. */

export interface TreeChooser extends SourceSettings {
  tree?: string;
  notUnder?: Id;
}

export const treeChooserOf = ({ control }: FormField): TreeChooser => control as unknown as TreeChooser;

/** The choosers that pick a record's parent among the form's own records. Any other link may well lead to a child. */
export const parentChoosers = (form: SourceSettings, fields: readonly FormField[]): FormField[] =>
  fields.filter((field) => {
    const chooser = treeChooserOf(field);
    return isChooser(field.control) && isParentField(field.path, chooser.tree) && readSameRecords(form, chooser);
  });

/** Those whose `not-under` is not their author's. */
const barred = new WeakSet<TreeChooser>();

export function barOwnBranch(form: SourceSettings, fields: readonly FormField[], id?: Id): void {
  for (const chooser of parentChoosers(form, fields).map(treeChooserOf)) {
    if (chooser.notUnder == null) barred.add(chooser);
    if (barred.has(chooser)) chooser.notUnder = id;
  }
}
