/** What the parts of an element ask of it. A part extends these with whatever else it needs. */
import type { ReactiveControllerHost, TemplateResult } from 'lit';
import type { StringKey } from '../../locales/strings.js';
import type { ProvidedContext } from './admin-context.js';

export interface InContext {
  readonly admin?: ProvidedContext;
}

export interface Wording {
  /** The context's locale, else the nearest `lang`. */
  readonly language: string;
  /** An interface string, with its plural form chosen and its values filled in. */
  text(key: StringKey, values?: Record<string, unknown>): string;
  /** A failure in words. */
  explain(error: unknown): string;
  renderError(error: unknown, retry?: () => void): TemplateResult | undefined;
}

export interface ElementHost extends ReactiveControllerHost, InContext, Wording {
  readonly isConnected: boolean;
  readonly renderRoot: HTMLElement | DocumentFragment;
  /** A message that names an attribute that could not be read. */
  readonly problem?: string;
  /** Gives `false` if a listener cancelled the event. */
  emit(type: `pipit-${string}`, detail?: unknown): boolean;
  /** Adds the styles of a part that loaded on demand. */
  adopt(...styles: { styleSheet?: CSSStyleSheet }[]): void;
}
