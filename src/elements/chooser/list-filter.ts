import { narrow } from '../../core/source/criteria.js';
import type { Criteria } from '../../core/source/source.js';
import type { PipitChooser } from './chooser.js';

/** What every record on offer must pass: the linked values and the fixed filter. Unset when none may be offered. */
export const listFilter = ({ links, filter }: PipitChooser): Criteria | undefined =>
  links.criteria && narrow(links.criteria, filter);
