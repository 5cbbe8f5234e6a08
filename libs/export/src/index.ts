/**
 * A result as text, CSV, JSON, a workbook and a report. It reads and writes no file. Each folder imports only those
 * below it:
 *
 *     files/     the files of `--export`, and the workbook
 *     report/    the HTML report, with the charts
 *     text/      the layout for a terminal
 *     kinds/     the story, tables and sheets of each kind of analysis; `kinds.ts` lists them
 *     tables/    tables of numbers, and CSV
 *     content/   the sentences and sections that stories are made of, with no layout
 *
 * Text ends with a line break. The charts, Vega and the workbook's writer load only when `exportFiles` is called.
 */
export { amendmentText } from './content/amendments.ts';
export type { Amendment } from './content/amendments.ts';
export { exportedContents, exportFiles, resultJson, storedReport } from './files/export-files.ts';
export type { ExportedFile } from './files/export-files.ts';
export type { StoredFit } from './report/stored-fit.ts';
export { BYTE_ORDER_MARK, csvChunks } from './tables/csv.ts';
export { recordsCsv, recordsDocument } from './tables/records.ts';
export { summaryCsv } from './tables/summary.ts';
export type { SummaryItem } from './tables/summary.ts';
export { analysisText, inputsText } from './text/analysis-text.ts';
export { planText } from './text/plan-text.ts';
export { summaryText } from './text/summary-text.ts';
export { widthOf, wrap } from './text/terminal.ts';
