/** Makes a listing's columns and filter controls from a model. */
import { siteKeys } from '../../belongs-to.js';
import type { LearntColumn, LearntFilter } from '../../source/learnt.js';
import { TITLE_FIELDS } from '../../titles.js';
import { fieldNamed, labelOf, shapeOf, type ApiField } from './api-fields.js';
import type { ApiFilters } from './api-filters.js';
import { withoutBlanks } from './form-specs.js';
import type { Model } from './model.js';
import { keyNamedBy } from './names.js';
import { titleFieldIn } from './relation-targets.js';
import { holdsObjects, itemOf, labelsIn, type Shape } from './shapes.js';
import { optionsOf, typeOfText } from './value-specs.js';

const MOST_COLUMNS = 6;
const MOST_FILTERS = 6;

/** What is most worth a column after the title. */
const WORTH: (LearntColumn['type'] | 'text')[] = ['badge', 'relation', 'date', 'boolean', 'text', 'number', 'datetime'];

/** How many places a field drops for each earlier one of its type. */
const REPEAT = 3.5;

/** A number that names something has no thousands. */
const NOT_AN_AMOUNT = /(^|_)(id|pk|year|code|number|zip)$/i;
const PICTURE = /image|photo|picture|cover|avatar|logo|thumbnail/i;

/** An entry with its own source, or another type, takes only its label. */
function laidOver<Entry extends object>(learnt: { label?: string; type?: string } | undefined, given: Entry): Entry {
  if (!learnt) return given;
  const own = withoutBlanks(given) as Record<string, unknown>;
  const isOwnKind = ['value', 'render'].some((key) => key in own) || (own.type && own.type !== learnt.type);
  const hasOwnSource = 'src' in own || 'source' in own;
  const type = hasOwnSource && /relation|chooser/.test(learnt.type ?? '') ? learnt.type : undefined;
  const under = isOwnKind || hasOwnSource ? { label: learnt.label, type } : learnt;
  return { ...withoutBlanks(under), ...own } as Entry;
}

export class ListingSpecs {
  readonly titleField?: string;
  readonly #model: Model;
  readonly #filters: ApiFilters;
  /** Those that a row of the list has, less the site. */
  readonly #listed: ApiField[];

  constructor(model: Model, filters: ApiFilters, siteField?: string) {
    const row = model.resource.row ?? model.resource.record;
    this.#model = model;
    this.#filters = filters;
    this.titleField = titleFieldIn(row);
    this.#listed = model.fields.filter(
      ({ name, out }) => out && row?.properties.has(name) && !siteKeys(siteField).includes(name),
    );
  }

  /** The title, and a few others in the record's own order. Long text, lists and bare ids are left out. */
  get columns(): string[] {
    const names = this.#listed.map(({ name }) => name);
    const title = this.titleField?.match(/[^{} ]+/g) ?? TITLE_FIELDS.filter((name) => names.includes(name)).slice(0, 1);
    const first = title.length ? title : names.filter((name) => name === this.#model.key);
    const others = this.#listed.filter((field) => !first.includes(field.name) && this.#isGlanceable(field));
    const kinds = others.map((field) => WORTH.indexOf(this.#columnOf(field, field.name).type ?? 'text'));
    const rankOf = (at: number): number =>
      kinds[at]! + REPEAT * kinds.slice(0, at).filter((one) => one === kinds[at]).length;
    const best = [...others.keys()].sort((a, b) => rankOf(a) - rankOf(b)).slice(0, MOST_COLUMNS - first.length);
    return [...first, ...others.filter((_, at) => best.includes(at)).map(({ name }) => name)];
  }

  /** For the choices, booleans and dates that the API can filter by. */
  get filters(): LearntFilter[] {
    const all = this.#listed.flatMap((field) => this.#filterOf(field, field.name) ?? []);
    return all.filter(({ type }) => /choice|boolean|date/.test(type)).slice(0, MOST_FILTERS);
  }

  completeColumn<Column extends { field?: string }>(given: Column): Column {
    const path = String(given?.field);
    const steps = path.split('.');
    const last = steps.pop();
    const siblings = steps.reduce((fields, step) => fieldNamed(fields, step)?.inner ?? [], this.#model.fields);
    const field = fieldNamed(siblings, last);
    const learnt = field && this.#columnOf(field, path);
    // A nested field's own label would not say whose it is.
    return laidOver(learnt && steps.length ? { ...learnt, label: undefined } : learnt, given);
  }

  completeFilter<Filter extends { field?: string; type?: string; param?: unknown }>(given: Filter): Filter {
    const field = fieldNamed(this.#model.fields, given?.field);
    const learnt = field && this.#filterOf(field, given.field!);
    if (!learnt) return given;
    // One or several of the same options.
    const isAlike = /choice/.test(learnt.type) && /choice/.test(given.type ?? '');
    const hasOwnOptions = 'options' in given && !given.type && !learnt.options;
    return laidOver(
      hasOwnOptions ? { label: learnt.label } : { ...learnt, type: isAlike ? given.type : learnt.type },
      given,
    );
  }

  #isGlanceable(field: ApiField): boolean {
    const { shape } = field.out!;
    const { type = 'text' } = this.#columnOf(field, field.name);
    if (shape.type === 'array' || !WORTH.includes(type)) return false;
    if (type === 'relation') return !field.related || field.related === field.out;
    if (field.name === 'id' || keyNamedBy(field.name) === 'id' || this.#model.targets.listsLike(field).length)
      return false;
    if (type !== 'text') return true;
    return shape.type === 'string' && shape.says.format !== 'uuid' && /^(text|email)$/.test(typeOfText(field, shape));
  }

  #columnOf(field: ApiField, path: string): LearntColumn {
    const look = this.#lookOf(field, path);
    return { field: path, label: labelOf(field, look.type === 'relation'), ...look };
  }

  #lookOf(field: ApiField, path: string): Partial<LearntColumn> {
    const isOwnKey = path === this.#model.key;
    const target = isOwnKey ? undefined : this.#model.targets.of(field, path.replace(/[^.]*$/, ''));
    if (target) return { type: 'relation', ...target };
    const shown = itemOf(field.out?.shape ?? shapeOf(field));
    if (holdsObjects(shown)) {
      const titleField = titleFieldIn(shown);
      return titleField || TITLE_FIELDS.some((name) => shown.properties.has(name))
        ? { type: 'relation', titleField }
        : {};
    }
    const options = optionsOf(shown) ?? optionsOf(shapeOf(field));
    if (options)
      return { type: 'badge', options: Object.fromEntries(options.map(({ value, label }) => [value, label])) };
    if (this.#model.uploads.has(field) || shown.says.format === 'uri')
      return { type: PICTURE.test(field.name) ? 'image' : 'link' };
    if (shown.type === 'boolean') return { type: 'boolean' };
    if (shown.says.format === 'date' || shown.says.format === 'date-time')
      return { type: shown.says.format === 'date' ? 'date' : 'datetime' };
    // Pydantic gives a decimal as plain text.
    const isDecimal = [shown, shapeOf(field)].some(({ type }) => type === 'decimal');
    if (isDecimal) return { type: 'number', options: { minimumFractionDigits: placesIn(shown) } };
    return /integer|number/.test(shown.type ?? '') && !NOT_AN_AMOUNT.test(field.name) ? { type: 'number' } : {};
  }

  #filterOf(field: ApiField, name: string): LearntFilter | undefined {
    const control = this.#controlOf(field, name);
    return control && { field: name, label: labelOf(field, control.type === 'chooser'), ...control };
  }

  #controlOf(field: ApiField, name: string): Omit<LearntFilter, 'field' | 'label'> | undefined {
    const [exact, several, from, to, part] = (['exact', 'in', 'gte', 'lte', 'icontains'] as const).map((lookup) =>
      this.#filters.find(name, lookup),
    );
    const shape = itemOf(field.out?.shape ?? shapeOf(field));
    const target = exact && name !== this.#model.key && this.#model.targets.of(field);
    if (target) return { type: 'chooser', ...target };
    const labels = labelsIn(exact?.description);
    const options = exact && (optionsOf(shape) ?? optionsOf(exact.shape));
    if (options) {
      const labelled = options.map(({ value, label }) => ({ value, label: labels.get(String(value)) ?? label }));
      return { type: several ? 'multi-choice' : 'choice', options: labelled };
    }
    if (exact && shape.type === 'boolean') return { type: 'boolean' };
    if (from && to && /^date/.test(String(shape.says.format)))
      return { type: 'date-range', time: (from.shape.says.format ?? shape.says.format) === 'date-time' };
    if (from && to) return { type: 'number-range' };
    if (part || exact) return { type: 'text', param: part ? undefined : name };
  }
}

/** drf-spectacular's pattern for a decimal ends like `\d{0,2})?$`. */
function placesIn({ says }: Shape): number {
  return Number(/\\\.\\d\{0,(\d)\}/.exec(String(says.pattern))?.[1] ?? 0);
}
