/** A live record beside its draft. Their components have different ids, and only the draft links to what is unpublished. */
import type { Row } from '../dialect.js';

/** These differ between two versions that say the same. */
const BOOKKEEPING = ['id', 'createdAt', 'updatedAt', 'publishedAt', 'createdBy', 'updatedBy', 'localizations'];

const isRow = (value: unknown): value is Row => !!value && typeof value === 'object' && !Array.isArray(value);
const isFile = (value: unknown): value is Row => isRow(value) && 'documentId' in value && 'mime' in value;
export const isRelated = (value: unknown): value is Row => isRow(value) && 'documentId' in value && !isFile(value);

/** A JSON field may look like one. It is the same in both versions, so nothing comes of that. */
export const isComponent = (value: unknown): value is Row => isRow(value) && 'id' in value && !('documentId' in value);

const itemsOf = (value: unknown): unknown[] => [value ?? []].flat();

/** Whether any of `links`, each an id or a record, is to this record. */
const linksTo = (links: unknown, { documentId }: Row): boolean =>
  itemsOf(links).some((link) => (isRow(link) ? link.documentId : link) === documentId);

/** Links are not compared, since each version shows only records of its own status. */
function agree(live: unknown, draft: unknown): boolean {
  if ([live, draft].flat().some(isRelated)) return true;
  if (isFile(live) && isFile(draft)) return live.id === draft.id;
  if (Array.isArray(live) && Array.isArray(draft))
    return live.length === draft.length && live.every((one, at) => agree(one, draft[at]));
  if (!isRow(live) || !isRow(draft)) return live === draft;
  return Object.keys({ ...live, ...draft }).every((key) => key === 'id' || agree(live[key], draft[key]));
}

export const differences = (live: Row, draft: Row): string[] =>
  Object.keys({ ...live, ...draft }).filter(
    (field) => !BOOKKEEPING.includes(field) && !agree(live[field], draft[field]),
  );

/** The related records of a field that `others` does not have. */
export const linksBeyond = (links: unknown, others: unknown): Row[] =>
  itemsOf(links).filter((link): link is Row => isRelated(link) && !linksTo(others, link));

/** Whether a value is whole as it was read, so that it can be written back with nothing lost. */
export const isWhole = (value: unknown): boolean => !itemsOf(value).some(isComponent);

/** A live value with the ids of the draft's components, which last from one publication to the next. */
export function withDraftIds(live: unknown, draft: unknown): unknown {
  if (!itemsOf(live).some(isComponent) || !agree(live, draft)) return live;
  if (Array.isArray(live)) return live.map((row, at) => withDraftIds(row, (draft as unknown[])[at]));
  const inner = Object.entries(live as Row).map(([key, value]) => [key, withDraftIds(value, (draft as Row)[key])]);
  return { ...Object.fromEntries(inner), id: (draft as Row).id };
}

/** An array replaces every link, so those that the live record does not show are put back in their places. */
function keepingLinks(sent: unknown, live: unknown, draft: Row[]): unknown {
  // A numeric id is that of the published row, which a draft should not link to.
  const held = (link: unknown): unknown => itemsOf(live).find((one) => isRow(one) && String(one.id) === String(link));
  const links = itemsOf(sent).map((link) => (held(link) as Row | undefined)?.documentId ?? link);
  draft.forEach((related, at) => {
    if (linksTo(live, related) || linksTo(sent, related)) return;
    const { documentId, locale, __type } = related;
    links.splice(at, 0, { documentId, locale: locale ?? undefined, __type });
  });
  return links;
}

/** Turns a change to the live record into the same change to its draft. `onUnseen` hears of a link that it would replace. */
export function forDraft(sent: unknown, live: unknown, draft: unknown, onUnseen: () => never): unknown {
  if (isRelated(draft)) {
    if (live !== null || linksTo(sent, draft)) return sent;
    return itemsOf(sent).length ? onUnseen() : undefined;
  }
  if (Array.isArray(live) && Array.isArray(draft)) {
    // The author's own `connect` and `disconnect` go as they are.
    if (draft.some(isRelated)) return isRow(sent) && !isRelated(sent) ? sent : keepingLinks(sent, live, draft);
    if (!Array.isArray(sent)) return sent;
    return sent.map((row) => {
      if (!isComponent(row)) return row;
      const isIt = (one: unknown): boolean =>
        isComponent(one) && String(one.id) === String(row.id) && one.__component === row.__component;
      const at = Math.max(live.findIndex(isIt), draft.findIndex(isIt));
      return forDraft(row, live[at], draft[at], onUnseen);
    });
  }
  if (!isComponent(sent) || !isComponent(live) || !isComponent(draft)) return sent;
  const inner = Object.entries(sent).map(([key, value]) => [key, forDraft(value, live[key], draft[key], onUnseen)]);
  return { ...Object.fromEntries(inner), id: live.id === draft.id ? sent.id : draft.id };
}
