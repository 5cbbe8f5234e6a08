import type { Analysis, Comparison, LabelledSet } from '@motorlife/analysis';
import type { Language } from '@motorlife/messages';
import type { FitFlag } from '../content/scope.ts';
import { subjectName } from '../content/subject.ts';
import type { StoredFit } from '../report/stored-fit.ts';
import { BYTE_ORDER_MARK, csvChunks } from '../tables/csv.ts';
import type { DataTable } from '../tables/table.ts';
import { sheetsOf } from './sheets.ts';
import { exportedTables } from './tables.ts';

export interface ExportedFile {
  /** A fixed name, which holds nothing of the user's. */
  readonly name: string;
  readonly content: string | Uint8Array | Iterable<string>;
}

const csvFile = (name: string, table: DataTable): ExportedFile => ({
  name,
  content: { [Symbol.iterator]: () => csvChunks(table, BYTE_ORDER_MARK) },
});

/** `weibull_params.json`. */
export function resultJson(result: { readonly format: number }, flags: readonly FitFlag[]): string {
  const { format, ...members } = result;
  return `${JSON.stringify(flags.length === 0 ? result : { format, fit_status: flags, ...members }, null, 2)}\n`;
}

/**
 * The files of `--export`. `sets` has each design of a comparison, or the one set of any other analysis. `flags` are
 * those of a fit that a server keeps, whose report is `storedReport`.
 */
export async function exportFiles(
  analysis: Analysis | Comparison,
  sets: readonly LabelledSet[],
  language: Language,
  flags: readonly FitFlag[] = [],
): Promise<ExportedFile[]> {
  const { workbookOf } = await import('./workbook.ts');
  const { probabilityPlot, report } = await import('../report/report.ts');
  const tables = exportedTables(analysis, sets, flags);
  const label = subjectName(analysis, sets);
  return [
    { name: 'weibull_params.json', content: resultJson(analysis.result, flags) },
    csvFile('reliability_table.csv', tables.reliability),
    csvFile('prediction.csv', tables.prediction),
    csvFile('life_records.csv', tables.records),
    ...(analysis.parts.length > 0 ? [csvFile('summary.csv', tables.summary)] : []),
    { name: 'results.xlsx', content: await workbookOf(sheetsOf(analysis, label, tables, language, flags), language) },
    { name: 'probability_plot.svg', content: await probabilityPlot(analysis, sets, language, flags) },
    { name: 'report.html', content: await report(analysis, sets, language) },
  ];
}

/** `report.html` of a fit that a server keeps: with its reviews, its checkpoint, and what people did to its data. */
export async function storedReport(
  analysis: Analysis,
  set: LabelledSet,
  language: Language,
  custody: StoredFit,
): Promise<string> {
  const { report } = await import('../report/report.ts');
  return report(analysis, [set], language, custody);
}
