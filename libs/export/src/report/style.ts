import { Markup } from './markup.ts';

/** The text is 670 px wide on the screen and on A4, as the charts are, so neither scales them. */
export const STYLE = new Markup(`
@page {
  size: A4; margin: 15mm 16mm 17mm;
  @bottom-left { content: 'Motorlife'; font: 8pt sans-serif; color: #56616f; }
  @bottom-right { content: counter(page) ' / ' counter(pages); font: 8pt sans-serif; color: #56616f; }
}
* { box-sizing: border-box; }
html { color: #1b2430; background: #fff; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
body {
  margin: 0 auto; max-width: 672px; overflow-wrap: anywhere; word-break: keep-all;
  font: 12.5px/1.5 'Segoe UI', 'Helvetica Neue', Arial, 'Malgun Gothic', 'Apple SD Gothic Neo', 'Noto Sans CJK KR', sans-serif;
}
@media screen { body { box-sizing: content-box; padding: 32px 16px 64px; } }
@media screen and (min-width: 900px) { body { zoom: 1.2; } }
header { border-bottom: 2px solid #1b2430; padding-bottom: 8px; margin-bottom: 12px; }
h1 { font-size: 23px; line-height: 1.25; margin: 0; }
header p { margin: 2px 0 0; font-size: 14px; color: #56616f; }
h2 { font-size: 14px; margin: 20px 0 6px; break-after: avoid; }
p, ul, dl { margin: 6px 0; }
ul { padding-left: 18px; }
li { margin: 3px 0; }
.short, li, tr, dl, figure, .lead, .figures, .caution { break-inside: avoid; }
.lead { background: #eef5fa; border-left: 4px solid #0072b2; padding: 4px 12px; margin: 10px 0; }
.answer { font-size: 13.5px; }
.answer:first-child { font-weight: 600; }
.caution { background: #fdf2e9; border: 1.5px solid #b8430a; padding: 7px 12px; font-weight: 600; }
.note, figcaption { color: #56616f; font-size: 11px; }
section > p:last-child { break-before: avoid; }
.note:not(:last-child) { break-after: avoid; }
.figures { display: flex; flex-wrap: wrap; row-gap: 8px; margin: 12px 0; }
.figures div { flex: 1 1 110px; padding: 0 12px; border-left: 1px solid #d5dae0; }
.figures div:first-child { padding-left: 0; border: 0; }
.figures b { display: block; font-size: 18px; line-height: 1.3; white-space: nowrap; }
.figures small { display: block; font-size: 11px; color: #56616f; }
dl { display: grid; grid-template-columns: minmax(84px, max-content) 1fr; gap: 1px 16px; }
dt { color: #56616f; }
dd { margin: 0; }
.table { margin: 6px 0; }
@media screen { .table { overflow-x: auto; } }
table { width: 100%; border-collapse: collapse; font-size: 12px; font-variant-numeric: tabular-nums; }
th, td { padding: 2.5px 7px; text-align: left; vertical-align: top; border-bottom: 1px solid #e3e7eb; overflow-wrap: break-word; }
th { color: #56616f; font-weight: 600; font-size: 11px; border-bottom-color: #8b95a1; vertical-align: bottom; }
th:first-child, td:first-child { padding-left: 0; }
th:last-child, td:last-child { padding-right: 0; }
td.long { overflow-wrap: anywhere; min-width: 9em; }
.number { text-align: right; }
td.number { white-space: nowrap; }
.records table, .hashes table { font-size: 10.5px; }
.records td, .hashes td { padding-block: 1px; }
.row { display: grid; gap: 0 20px; align-items: start; break-inside: avoid; }
.across-2 { grid-template-columns: repeat(2, minmax(0, 1fr)); }
.across-3 { grid-template-columns: repeat(3, minmax(0, 1fr)); }
@media screen and (max-width: 600px) { .row { display: block; } }
.hashes td:last-child { white-space: nowrap; }
code, .hashes td:last-child { font: 9.5px/1.7 Consolas, Menlo, 'DejaVu Sans Mono', monospace; }
figure { margin: 12px 0; }
figure svg { display: block; max-width: 100%; height: auto; }
.row figure { margin: 5px 0; }
`);
