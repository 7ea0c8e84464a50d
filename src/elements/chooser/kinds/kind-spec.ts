import type { Rule } from '../../../core/access/types.js';
import { ADDRESS_TYPES, type AddressType } from '../../../core/addresses.js';
import { isObject, type Id, type Row } from '../../../core/records.js';
import type { FieldSpec } from '../../../core/source/field-spec.js';
import type { Filter } from '../../../core/source/query.js';
import type { SourceSettings } from '../../../ui/element/source-settings.js';
import type { Columns } from '../../../ui/list/column.js';
import type { FilterSpec } from '../../../ui/list/filters/filter-spec.js';
import type { LinkedField } from '../linked-fields.js';

/** The chooser's properties that each kind may have for itself. */
export interface KindSettings extends SourceSettings {
  columns?: Columns;
  order?: string;
  perPage?: number;
  filter?: Filter<Row>;
  filters?: readonly FilterSpec[];
  linkedFields?: Readonly<Record<string, LinkedField>>;
  editUrl?: string;
  creatable?: boolean;
  createFields?: readonly FieldSpec[];
  createRule?: Rule;
  descriptionField?: string;
  imageField?: string;
  pickable?: Filter<Row> | ((row: Row) => boolean);
  editable?: boolean;
  editRule?: Rule;
  tree?: string;
  root?: Id;
  notUnder?: Id;
  layout?: 'table' | 'grid';
  upload?: string;
  accept?: string;
}

/** One of a chooser's `kinds`. What it leaves out, it takes from the chooser. */
export interface ChooserKind extends KindSettings {
  /** What stands before the colon in a value. */
  name: string | number;
  /** The text of its tab. By default it is made from the name. */
  label?: string;
  /** Makes it a kind whose values are typed, not picked. */
  type?: AddressType;
}

/** One pick of a chooser with `kinds`. */
export interface KindPick {
  /** `<kind>:<id>`. */
  value: string;
  kind: string;
  /** The record's id, or the typed address. */
  id: string;
  title: string;
  /** Unset for an address, and for a record that cannot be read. */
  record?: Row;
}

type Shape = 'object' | 'array' | 'boolean' | 'any';

/** A `filter` of the wrong shape would give a longer list, and `"unscoped": "false"` another site's. */
const SHAPES: Record<keyof KindSettings, Shape> = {
  src: 'any',
  dialect: 'any',
  idField: 'any',
  titleField: 'any',
  sourceOptions: 'object',
  source: 'any',
  unscoped: 'boolean',
  columns: 'any',
  order: 'any',
  perPage: 'any',
  filter: 'object',
  filters: 'array',
  linkedFields: 'object',
  editUrl: 'any',
  creatable: 'boolean',
  createFields: 'array',
  createRule: 'object',
  descriptionField: 'any',
  imageField: 'any',
  pickable: 'any',
  editable: 'boolean',
  editRule: 'object',
  tree: 'any',
  root: 'any',
  notUnder: 'any',
  layout: 'any',
  upload: 'any',
  accept: 'any',
};

const SETTINGS = Object.keys(SHAPES) as (keyof KindSettings)[];
const KEYS = ['name', 'label', 'type', ...SETTINGS];

const shapeOf = (value: unknown): string => (Array.isArray(value) ? 'array' : typeof value);

function mistakeInKey(name: string, key: string, value: unknown): string | undefined {
  if (!KEYS.includes(key)) {
    const meant = KEYS.find((one) => one.toLowerCase() === key.replace(/[-_]/g, '').toLowerCase());
    return `the kind "${name}" cannot have "${key}".${meant ? ` Write "${meant}".` : ''}`;
  }
  const shape = SHAPES[key as keyof KindSettings] ?? 'any';
  if (value != null && shape !== 'any' && shapeOf(value) !== shape)
    return `"${key}" of the kind "${name}" must be a JSON ${shape}.`;
}

/** What is wrong with a `kinds` description, if anything. */
export function mistakeInKinds(kinds: readonly ChooserKind[]): string | undefined {
  const names = new Set<string>();
  for (const kind of kinds) {
    if (!isObject(kind as unknown) || !/string|number/.test(typeof kind.name) || kind.name === '')
      return `${JSON.stringify(kind)} is not a kind. Write {"name": …}.`;
    const name = String(kind.name);
    if (name.includes(':')) return `the name "${name}" has a colon.`;
    if (names.has(name)) return `two kinds are named "${name}".`;
    names.add(name);
    if (kind.type != null && !ADDRESS_TYPES.includes(kind.type))
      return `"${kind.type}" is not a type. Use one of: ${ADDRESS_TYPES.join(', ')}.`;
    const mistake = Object.entries(kind)
      .map(([key, value]) => mistakeInKey(name, key, value))
      .find(Boolean);
    if (mistake) return mistake;
  }
  return kinds.length ? undefined : 'it has no kinds.';
}

/** A kind's settings over the chooser's. `null` lifts one of those. */
export function settingsOf(kind: KindSettings, chooser: KindSettings): KindSettings {
  const entries = SETTINGS.map((key) => [key, (kind[key] === undefined ? chooser[key] : kind[key]) ?? undefined]);
  const settings: KindSettings = Object.fromEntries(entries);
  // The chooser's `source` would win over the kind's own `src`.
  return kind.src && !kind.source ? { ...settings, source: undefined } : settings;
}
