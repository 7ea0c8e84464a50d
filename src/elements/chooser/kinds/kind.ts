import { html, type TemplateResult } from 'lit';
import type { Row } from '../../../core/records.js';
import type { StringKey, Strings } from '../../../locales/strings.js';
import type { ElementHost } from '../../../ui/element/host.js';
import type { Lookup, LookupHost } from '../../../ui/field/field-lookup.js';
import type { ChooserKind, KindSettings } from './kind-spec.js';

/** The chooser's element, as its kinds see it. */
export interface KindsHost extends ElementHost, LookupHost, KindSettings {
  readonly isConnected: boolean;
  readonly kinds?: readonly ChooserKind[];
  readonly kindField?: Lookup;
  readonly label: string;
  readonly held: string[];
  readonly several: boolean;
  readonly max?: number;
  readonly locked: boolean;
  readonly inactive: boolean;
  readonly strings?: Partial<Strings>;
  /** Sets the values, each with its kind, as the user's choice. */
  pick(values: readonly string[]): void;
  /** Sets the values as the control holds them. */
  store(values: readonly unknown[], events?: string[]): void;
  announceChange(events: string[]): void;
  valueWasSet(byReset?: boolean): void;
  tell(key: StringKey, values: Record<string, unknown>): void;
  optionTitle(value: string): string | undefined;
  focus(): void;
}

/** The chooser's whole value, in which each pick has its kind. */
export interface KindsValue {
  readonly picks: string[];
  store(picks: readonly string[], events?: string[]): void;
}

/** What the closed field asks of any kind. */
export interface Kind {
  readonly name: string;
  /** What people call it. */
  readonly title: string;
  /** Nothing while a record is being looked up. */
  titleOf(id: string): string | undefined;
  recordOf(id: string): Row | undefined;
  renderTitle(id: string): unknown;
  renderPicture(id: string): unknown;
  /** The button or link beside a pick. */
  renderTool(id: string): unknown;
}

/** The colon is for a screen reader, which would run the two together. */
export const renderKind = ({ title }: Kind): TemplateResult =>
  html`<bdi part="kind" class="kind">${title}</bdi><span class="unseen">: </span>`;
