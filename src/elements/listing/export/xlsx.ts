import { writeXlsxStream } from 'hucre/xlsx';
import { dateKindOf } from '../../../core/lists/days.js';
import type { Wording } from '../../../ui/element/host.js';
import type { ColumnType } from '../../../ui/list/column.js';
import type { Cell, Sheet } from './sheet.js';

type Typed = string | number | Date | null;

const MIME_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';
const DATE_FORMATS: Partial<Record<ColumnType, string>> = { date: 'yyyy-mm-dd', datetime: 'yyyy-mm-dd hh:mm:ss' };

/** Excel's limits. Its calendar has a 29 February 1900, so it is only right from the day after. */
const MAX_DIGITS = 15;
const MAX_TEXT = 32_767;
const FIRST_DAY = Date.UTC(1900, 2, 1);
const LAST_SECOND = Date.UTC(9999, 11, 31, 23, 59, 59);
/** From here on Excel shows a whole number as 1.2E+11. */
const LONG_NUMBER = 1e11;

function textCell(text: string): string {
  const withLineFeeds = text.replace(/\r\n?/g, '\n');
  // XML cannot hold these two, and one would spoil the whole file.
  const wellFormed = withLineFeeds.replace(/[\ufffe\uffff]/g, '\ufffd');
  // Excel reads _x0041_ as A, unless its first underscore is escaped.
  return wellFormed.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
}

/** What Excel would round, or strip of its leading zeros, stays text. */
function numberCell(cell: Exclude<Cell, string>, type?: ColumnType): Typed {
  const text = String(typeof cell === 'number' ? cell : cell.digits);
  const value = Number(text);
  if (typeof cell === 'number' && !Number.isInteger(cell)) return cell;
  const digits = text
    .replace(/e.*|(?<=\.\d*?)0+$/i, '')
    .replace(/\D/g, '')
    .replace(/^0+/, '');
  const isLongId = type !== 'number' && Math.abs(value) >= LONG_NUMBER;
  return digits.length > MAX_DIGITS || isLongId || /^[-+]?0\d/.test(text) || !isFinite(value) ? text : value;
}

/** A spreadsheet has no zones, so an instant is written as the viewer's clock shows it. */
function dateCell(text: string, type: ColumnType): Typed {
  const kind = dateKindOf(text);
  const date = new Date(kind ? text : NaN);
  const wallTime = new Date(+date - (kind === 'day' ? 0 : date.getTimezoneOffset() * 60_000));
  if (type === 'date') wallTime.setUTCHours(0, 0, 0, 0);
  return +wallTime >= FIRST_DAY && +wallTime <= LAST_SECOND ? wallTime : textCell(text);
}

function typed(cell: Cell, type?: ColumnType): Typed {
  if (typeof cell !== 'string') return numberCell(cell, type);
  if (!cell) return null;
  return type && DATE_FORMATS[type] ? dateCell(cell, type) : textCell(cell);
}

/** A column with no type holds dates if all of its first values are. */
function typeIn(cells: Cell[]): ColumnType | undefined {
  const kinds = cells.filter((cell) => cell !== '').map(dateKindOf);
  if (kinds.length && kinds.every(Boolean)) return kinds.every((kind) => kind === 'day') ? 'date' : 'datetime';
}

/** In characters. A date that does not fit shows as ####. */
function widthFor(label: string, cells: Cell[], type?: ColumnType): number {
  const lengthOf = (cell: Cell): number => String(typeof cell === 'object' ? cell.digits : cell).length;
  const widest = (type && DATE_FORMATS[type]?.length) || Math.max(0, ...cells.map(lengthOf));
  return Math.min(Math.max(widest, label.length, 8) + 2, 60);
}

/** Excel takes 31 characters, with none of these among them, and keeps "History" for itself. */
function sheetName(name: string): string {
  const fitting = name
    .slice(0, 31)
    .replace(/[[\]:*?/\\'\p{C}]/gu, ' ')
    .trim();
  return /^(history)?$/i.test(fitting) ? 'Sheet1' : fitting;
}

/** A workbook of one sheet, compressed as its rows arrive. Text is written as text, so nothing in it is a formula. */
export async function xlsxFile({ name, columns, pages }: Sheet, host: Wording): Promise<Blob> {
  const first: Cell[][] = (await pages.next()).value ?? [];
  const samples = columns.map((_, at) => first.map((cells) => cells[at]!));
  const types = columns.map(({ type }, at) => type ?? typeIn(samples[at]!));

  function typedRow(cells: Cell[]): Typed[] {
    const long = cells.findIndex((cell) => typeof cell === 'string' && cell.length > MAX_TEXT);
    if (long >= 0) throw new Error(host.text('tooLongForExcel', { column: columns[long]!.label, count: MAX_TEXT }));
    return cells.map((cell, at) => typed(cell, types[at]));
  }

  async function* rows(): AsyncGenerator<Typed[]> {
    yield* first.map(typedRow);
    for await (const page of pages) yield* page.map(typedRow);
  }

  const reader = writeXlsxStream(rows(), {
    name: sheetName(name),
    freezePane: { rows: 1 },
    columns: columns.map(({ label }, at) => ({
      header: textCell(label) || ' ',
      width: widthFor(label, samples[at]!, types[at]),
      numFmt: types[at] && DATE_FORMATS[types[at]],
    })),
  }).getReader();
  // Not through a Response, which would turn the reason for a failure into "Failed to fetch".
  const parts: BlobPart[] = [];
  for (let part = await reader.read(); !part.done; part = await reader.read()) parts.push(part.value as BlobPart);
  return new Blob(parts, { type: MIME_TYPE });
}
