import type { LitElement } from 'lit';
import type { PipitChooser, PipitContext, PipitForm, PipitListing, PipitPanel, PipitSlug } from '../index.js';

type Callable = (...args: never[]) => unknown;
type Outputs =
  'items' | 'selected' | 'dirty' | 'decision' | 'form' | 'labels' | 'validity' | 'validationMessage' | 'willValidate';
type Structured =
  | 'filter'
  | 'filters'
  | 'kinds'
  | 'fields'
  | 'formatters'
  | 'rule'
  | 'when'
  | 'target'
  | 'actions'
  | 'strings'
  | 'values';

/** The properties that a template can set. Structured ones take JSON text too, as their attributes do. */
export type PropsOf<E> = {
  [K in keyof E as K extends keyof LitElement | Outputs ? never : E[K] extends Callable ? never : K]?:
    E[K] | (K extends Structured ? string : never);
};

/** Props by tag. */
export interface PipitProps {
  'pipit-context': PropsOf<PipitContext>;
  'pipit-chooser': Loose<PropsOf<PipitChooser>> & { form?: string };
  'pipit-slug': Loose<PropsOf<PipitSlug>> & { form?: string; prefix?: string };
  'pipit-panel': PropsOf<PipitPanel>;
  'pipit-form': Loose<PropsOf<PipitForm>>;
  'pipit-listing': Loose<PropsOf<PipitListing>>;
}

/** A template cannot name a row type, so whatever depends on one is taken with rows of any type. */
type Loose<Props> = {
  [K in keyof Props]?: K extends 'source'
    ? { list: Callable }
    : K extends 'columns' | 'actions'
      ? string | readonly (string | object)[]
      : K extends 'sourceOptions' | 'defaults' | 'fixed' | 'pickable'
        ? string | object
        : K extends 'value'
          ? string | number | null
          : K extends 'values'
            ? string | readonly (string | number)[]
            : Props[K];
};

export type PipitEventName = Extract<keyof HTMLElementEventMap, `pipit-${string}`>;
