import type { SlugError } from './slug-error.js';

type Pattern = string | RegExp;
type Replacement = string | ((match: string, ...groups: string[]) => string);
type Rule =
  | readonly [pattern: Pattern, replacement?: Replacement, flags?: string]
  | readonly [pattern: readonly [pattern: string, flags?: string], replacement: Replacement];

/**
 * A rewrite of the title, made before any locale rule. A pattern alone removes what it matches.
 * String patterns may be written for Python, and their flags default to `gu`; a RegExp keeps its own.
 */
export type Formatter = Pattern | Rule | readonly Rule[] | ((title: string) => string);

export interface SlugOptions {
  /** A language tag such as `uk` or `de_CH`. With none, an unknown one or `false`, no language's rules apply. */
  locale?: string | false;
  /** Keep the letters of every script instead of reducing them to ASCII. */
  allowUnicode?: boolean;
  /** With `allowUnicode`, keep combining marks too. Django's validators reject them. */
  keepMarks?: boolean;
  /** Applied in order. */
  formatters?: readonly Formatter[];
  /** `readable` parts digits and elisions and spells out `&`, `++` and `#`, where slugs need not match Django's. */
  style?: 'readable';
  /** Spells a title that has letters outside the Latin script, as with a dictionary. What it leaves gets the usual rules. */
  romanize?: (title: string) => string | PromiseLike<string>;
  /** In UTF-16 code units, as HTML counts; 255 by default. */
  maxLength?: number;
  /** Receives the error of each bad formatter, which is then skipped. Without it, a bad formatter rejects. */
  onError?: (error: SlugError) => void;
}
