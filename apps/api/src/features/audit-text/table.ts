import { checkpointText, type CheckedLine } from '@motorlife/evidence';
import { BYTE_ORDER_MARK, csvChunks } from '@motorlife/export';
import { startOf, type Language } from '@motorlife/messages';
import { trailFieldLabels } from '@motorlife/messages/labels';
import { and, lte, type SQL } from 'drizzle-orm';
import type { Scope } from '../../platform/access/scope.ts';
import { auditEntries } from '../../platform/audit/entries-table.ts';
import { headOf } from '../../platform/audit/head.ts';
import type { Sql } from '../../platform/database/database.ts';
import { pagesOfLines, readLine } from '../audit/entries.ts';
import { whereOf } from '../audit/service.ts';
import type { AuditFilterInput } from '../audit/types.ts';
import { MOST_TOLD_ROWS, namesIn, rowsOf, type Names } from './names.ts';
import { tell } from './service.ts';

/** Excel spills a cell of over 32,767 characters into the rows below it. */
const LONGEST_CELL = 32_000;

function cellsOf(line: CheckedLine, names: Names, language: Language) {
  const { sequence, at, change } = line;
  const { text, details, design, dataset } = tell(change, names, language);
  const lines = details.map(({ subject, changes }) => `${subject}: ${changes.join('; ')}`);
  const untold = change ? rowsOf(change).length - MOST_TOLD_ROWS : 0;
  if (untold > 0) lines.push(trailFieldLabels[language].moreRows(untold));
  const when = at.slice(0, 19).replace('T', ' ');
  const who = [change?.actor.name, change?.actor.token?.name];
  const texts = [when, ...who, text, change?.reason, design, dataset, lines.join('\n'), checkpointText(line)];
  return [sequence, ...texts.map((cell) => startOf(String(cell ?? ''), LONGEST_CELL))];
}

async function* tableChunks(database: Sql, where: SQL | undefined, language: Language) {
  const columns = trailFieldLabels[language].table;
  const head = `${columns.join(',')}\n`;
  yield BYTE_ORDER_MARK + head;
  for await (const page of pagesOfLines(database, { where })) {
    const lines = page.map(readLine);
    const names = await namesIn(
      database,
      lines.flatMap(({ change }) => change ?? []),
    );
    const rows = () => lines.map((line) => cellsOf(line, names, language));
    yield [...csvChunks({ columns, rows })].join('').slice(head.length);
  }
}

/** The entries that pass a filter as CSV for people to read, oldest first. It proves nothing: `/audit.jsonl` does. */
export async function trailTable(scope: Scope, filter: AuditFilterInput, language: Language) {
  const { sequence } = await headOf(scope.sql);
  return tableChunks(scope.sql, and(whereOf(filter), lte(auditEntries.sequence, sequence)), language);
}
