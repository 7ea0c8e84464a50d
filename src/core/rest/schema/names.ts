/** What the names of fields and paths usually mean. */

/** The ending by which a field says that it holds another record's key, such as `_id` or `Codes`. */
export const KEY_ENDING = /(?:_(id|code|slug|uuid|key|pk)|(?<=[a-z])(Id|Code|Slug|Uuid|Key))(s?)$/;

/** `speaker_ids` gives `id`. */
export function keyNamedBy(name: string): string | undefined {
  const [, snake, camel] = KEY_ENDING.exec(name) ?? [];
  return (snake ?? camel)?.toLowerCase();
}

export const pluralsOf = (word: string): string[] => [
  `${word}s`,
  `${word}es`,
  word.replace(/y$/, 'ies'),
  word.replace(/person$/, 'people').replace(/child$/, 'children'),
];

/** What a field may be called when it holds the records themselves: `speaker_ids` gives `speakers`, among others. */
export function recordNamesFor(name: string): string[] {
  const stem = name.replace(KEY_ENDING, '');
  if (stem === name || !stem) return [];
  return name.endsWith('s') ? [...pluralsOf(stem), stem] : [stem];
}

/** In lower case, with nothing between its words. */
export const squashed = (name: string): string => name.toLowerCase().replace(/[^a-z\d]/g, '');

/** What a list of such things may be called, as `squashed` writes it. */
export const listNamesFor = (word: string): string[] => [squashed(word), ...pluralsOf(squashed(word))];
