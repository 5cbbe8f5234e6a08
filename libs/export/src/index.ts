/**
 * A result as text, CSV, JSON, a workbook and a report. It reads and writes no file.
 *
 *     analysis → content/ (sentences and tables) → text/ (a terminal) | report/ (HTML, with the charts)
 *     analysis → files/ (tables of numbers) → CSV | XLSX
 *
 * Text ends with a line break. The charts, Vega and the workbook's writer load only when `exportFiles` is called.
 */
export { amendmentText } from './content/custody.ts';
export type { Amendment, Custody } from './content/custody.ts';
export type { SummaryItem } from './content/summary.ts';
export { exportFiles, resultJson, storedReport } from './files/export-files.ts';
export type { ExportedFile } from './files/export-files.ts';
export { recordsCsv, recordsDocument } from './files/records.ts';
export { summaryCsv } from './files/summary.ts';
export type { StoredFit } from './report/stored-fit.ts';
export { analysisText, inputsText } from './text/analysis-text.ts';
export { planText } from './text/plan-text.ts';
export { summaryText } from './text/summary-text.ts';
export { BYTE_ORDER_MARK, csvChunks } from './files/csv.ts';
