import { csvFormat } from '../../../core/lists/csv-format.js';

export const EXPORT_LABELS = { csv: 'export', xlsx: 'exportExcel' } as const;

export type ExportFormat = keyof typeof EXPORT_LABELS;

interface ExportSettings {
  readonly exportable: boolean;
  readonly exportFormats?: string | readonly string[];
}

const isFormat = (name: string): name is ExportFormat => Object.hasOwn(EXPORT_LABELS, name);

const namesIn = ({ exportFormats = '' }: ExportSettings): string[] => [
  ...new Set(String(exportFormats ?? '').match(/[^\s,]+/g)),
];

/** Naming formats is enough to offer them. */
export function offeredFormats(host: ExportSettings): ExportFormat[] {
  const names = namesIn(host);
  return names.length || !host.exportable ? names.filter(isFormat) : ['csv'];
}

export function mistakeInFormats(host: ExportSettings): string | undefined {
  const unknown = namesIn(host).find((name) => !isFormat(name));
  return unknown && `"${unknown}" is not csv or xlsx.`;
}

export function mistakeInCsv({ csv }: { readonly csv?: unknown }): string | undefined {
  try {
    csvFormat(csv, 'en');
  } catch (error) {
    return (error as Error).message;
  }
}
