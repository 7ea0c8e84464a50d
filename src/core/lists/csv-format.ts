export interface CsvFormat {
  delimiter: string;
  decimal: string;
}

export const STANDARD: CsvFormat = { delimiter: ',', decimal: '.' };
export const DELIMITERS = [',', ';', '\t', '|'];

/** From the `csv` setting. It throws if that is not valid. */
export function csvFormat(setting: unknown, language: string): CsvFormat {
  if (setting == null || setting === '') return STANDARD;
  if (setting === 'locale') {
    const hasComma = (0.5).toLocaleString(language).includes(',');
    return hasComma ? { delimiter: ';', decimal: ',' } : STANDARD;
  }
  const { decimal = '.', delimiter = decimal === ',' ? ';' : ',', ...others } = Object(setting) as Partial<CsvFormat>;
  if (Object.keys(others).length || !DELIMITERS.includes(delimiter) || !['.', ','].includes(decimal)) {
    throw new Error('expected locale, or {"delimiter": ";", "decimal": ","}. The delimiter may be , ; | or a tab.');
  }
  return { delimiter, decimal };
}
