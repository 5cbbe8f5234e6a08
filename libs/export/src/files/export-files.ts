import type { Analysis, Comparison, LabelledSet } from '@motorlife/analysis';
import { voiceOf } from '@motorlife/domain';
import type { Audience, Language } from '@motorlife/messages';
import type { FitFlag } from '../content/scope.ts';
import { asStale } from '../content/stale.ts';
import { hasExposure, subjectName } from '../content/subject.ts';
import type { StoredFit } from '../report/stored-fit.ts';
import { BYTE_ORDER_MARK, csvChunks } from '../tables/csv.ts';
import type { DataTable } from '../tables/table.ts';
import { sheetsOf } from './sheets.ts';
import { exportedTables, type ExportedTables } from './tables.ts';

export interface ExportedFile {
  /** A fixed name, which holds nothing of the user's. */
  readonly name: string;
  readonly content: string | Uint8Array | Iterable<string>;
}

const csvOf = (table: DataTable): Iterable<string> => ({ [Symbol.iterator]: () => csvChunks(table, BYTE_ORDER_MARK) });

/** `weibull_params.json`. */
export function resultJson(result: { readonly format: number }, flags: readonly FitFlag[]): string {
  const { format, ...members } = result;
  return `${JSON.stringify(flags.length === 0 ? result : { format, fit_status: flags, ...members }, null, 2)}\n`;
}

/**
 * What makes each file of `--export`, by its name. `sets` has each design of a comparison, or the one set of any other
 * analysis. `flags` are those of a fit that a server keeps, whose report is `storedReport`.
 */
export function exportedContents(
  stored: Analysis | Comparison,
  sets: readonly LabelledSet[],
  language: Language,
  flags: readonly FitFlag[] = [],
  audience: Audience = 'command',
): Record<string, () => Promise<ExportedFile['content']>> {
  const analysis = flags.includes('stale') ? asStale(stored) : stored;
  let madeTables: ExportedTables | undefined;
  const tables = () => (madeTables ??= exportedTables(analysis, sets, flags));
  return {
    'weibull_params.json': async () => resultJson(stored.result, flags),
    'reliability_table.csv': async () => csvOf(tables().reliability),
    'prediction.csv': async () => csvOf(tables().prediction),
    'life_records.csv': async () => csvOf(tables().records),
    ...(hasExposure(analysis.result) && { 'exposure.csv': async () => csvOf(tables().exposure!) }),
    ...(analysis.parts.length > 0 && { 'summary.csv': async () => csvOf(tables().summary) }),
    'results.xlsx': async () => {
      const { workbookOf } = await import('./workbook.ts');
      const sheets = sheetsOf(analysis, subjectName(analysis, sets), tables(), voiceOf(audience, language), flags);
      return workbookOf(sheets, language);
    },
    'probability_plot.svg': async () => {
      const { probabilityPlot } = await import('../report/report.ts');
      return probabilityPlot(analysis, sets, language, flags);
    },
    'report.html': async () => {
      const { report } = await import('../report/report.ts');
      return report(analysis, sets, language);
    },
  };
}

/** All the files of `--export`. */
export async function exportFiles(...asked: Parameters<typeof exportedContents>): Promise<ExportedFile[]> {
  const files: ExportedFile[] = [];
  for (const [name, make] of Object.entries(exportedContents(...asked))) files.push({ name, content: await make() });
  return files;
}

/** `report.html` of a fit that a server keeps: with its reviews, its checkpoint, and what people did to its data. */
export async function storedReport(
  analysis: Analysis,
  set: LabelledSet,
  language: Language,
  custody: StoredFit,
): Promise<string> {
  const { report } = await import('../report/report.ts');
  return report(custody.isStale ? asStale(analysis) : analysis, [set], language, custody);
}
