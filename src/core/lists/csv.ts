import { DELIMITERS, STANDARD, type CsvFormat } from './csv-format.js';

/** Excel reads a CSV file as UTF-8 only if it starts with this. */
export const BYTE_ORDER_MARK = '\ufeff';

/** A number whose digits must be kept as they are, such as a decimal that came as text. */
export interface Digits {
  digits: string;
}

const NUMBER = /^ *-?\d+(\.\d+)? *$/;

/** What a spreadsheet would run as a formula: also after white space or quotes, and in the full-width forms. */
const FORMULA = /^[\s"]*[=+\-@＝＋－＠]/;

const defused = (text: string): string => (FORMULA.test(text) && !NUMBER.test(text) ? `'${text}` : text);

/** A spreadsheet that expects another delimiter ignores our quotes, and starts a cell after each of its own. */
function safeText(text: string, delimiter: string): string {
  const breaks = [...DELIMITERS.filter((one) => one !== delimiter), '\r', '\n'].join('');
  const safe = text.replace(new RegExp(`[^${breaks}]+`, 'g'), defused);
  return /^[\t\r\n]/.test(safe) ? `'${safe}` : safe;
}

function cell(value: string | number | Digits, { delimiter, decimal }: CsvFormat): string {
  const text =
    typeof value === 'string'
      ? safeText(value, delimiter)
      : String(typeof value === 'number' ? value : value.digits).replace('.', decimal);
  const needsQuotes = typeof value === 'string' ? /[",;|\t\r\n]/.test(text) : text.includes(delimiter);
  return needsQuotes ? `"${text.replaceAll('"', '""')}"` : text;
}

/** One line of a CSV file, as RFC 4180 has it. Text stays text, and negative numbers stay numbers. */
export const csvLine = (cells: readonly (string | number | Digits)[], format = STANDARD): string =>
  `${cells.map((value) => cell(value, format)).join(format.delimiter) || '""'}\r\n`;
