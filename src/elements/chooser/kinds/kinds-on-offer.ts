import type { AddressKind } from './address-kind.js';
import type { RecordKind } from './record-kind.js';

export type AnyKind = RecordKind | AddressKind;

/** What the modal and the typeahead ask of a chooser's kinds. */
export interface KindsOnOffer {
  readonly all: AnyKind[];
  /** Those that the user can pick from. */
  readonly offered: AnyKind[];
  readonly picks: string[];
  /** The name of the kind whose tab the modal opens on. */
  readonly current: string;
  /** Why nothing can be picked at all. */
  readonly fault?: string;
  readonly links: { check(): void };
}
