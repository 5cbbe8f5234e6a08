import { canonical, sha256 } from '@motorlife/evidence';
import { getTableColumns, sql } from 'drizzle-orm';
import type { SQL } from 'drizzle-orm';
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import type { Sql } from '../../platform/database/database.ts';
import { apiTokens, users } from '../../schema/accounts.ts';
import { attachmentRevisions, attachments } from '../../schema/attachments.ts';
import type { RecordType } from '../../schema/audited-fields.ts';
import { datasets } from '../../schema/datasets.ts';
import { designs } from '../../schema/designs.ts';
import type { DesignRow } from '../../schema/designs.ts';
import { files } from '../../schema/files.ts';
import { fits } from '../../schema/fits.ts';
import { imports } from '../../schema/imports.ts';
import { jobs } from '../../schema/jobs.ts';
import { motors, testRunLogs, testRuns } from '../../schema/motors.ts';
import { failureRecords, motorEvents } from '../../schema/records.ts';
import { reviews } from '../../schema/reviews.ts';
import { serverSettings } from '../../schema/server-settings.ts';
import { targetInOldEntries } from '../designs/requirement-list.ts';

export type Row = Readonly<Record<string, unknown>>;

/** A table whose rows the trail describes. A row's name is its key's values, joined by dots. */
class AuditedTable {
  private readonly columns: readonly PgColumn[];

  /** @param asAudited the row as its last entry should have it */
  constructor(
    readonly table: PgTable,
    private readonly key: readonly string[] = ['id'],
    readonly asAudited: (row: Row) => Row = (row) => row,
  ) {
    const all: Record<string, PgColumn> = getTableColumns(table);
    this.columns = key.map((name) => all[name]!);
  }

  nameOf(row: Row): string {
    return this.key.map((name) => row[name]).join('.');
  }

  private get keyRow(): SQL {
    return sql`(${sql.join([...this.columns], sql`, `)})`;
  }

  async named(database: Sql, names: readonly string[]): Promise<Map<string, Row>> {
    const parts = this.columns.map(
      (column, index) =>
        sql`split_part(wanted.name, '.', ${sql.raw(String(index + 1))})::${sql.raw(column.getSQLType())}`,
    );
    // OFFSET keeps each look-up on the index, whatever the planner believes of a table that it has never sampled.
    const found = sql`select found.ctid from json_array_elements_text(${JSON.stringify(names)}::text::json) wanted(name),
      lateral (select ctid from ${this.table} where ${this.keyRow} = (${sql.join(parts, sql`, `)}) offset 0) found`;
    const rows = await database
      .select()
      .from(this.table)
      .where(sql`ctid = any(array(${found}))`);
    return new Map(rows.map((row) => [this.nameOf(row), row]));
  }

  /** Every row's key, in pages. */
  async *keys(database: Sql): AsyncGenerator<Row[]> {
    const selection = Object.fromEntries(this.key.map((name, index) => [name, this.columns[index]!]));
    for (let after: SQL | undefined; ;) {
      const rows = await database
        .select(selection)
        .from(this.table)
        .where(after)
        .orderBy(...this.columns)
        .limit(5000);
      if (rows.length === 0) return;
      yield rows;
      const last = this.key.map((name) => sql`${rows.at(-1)![name]}`);
      after = sql`${this.keyRow} > (${sql.join(last, sql`, `)})`;
    }
  }
}

const REVISION_KEY = ['datasetId', 'addedIn', 'position', 'revision'];

/** Sessions are left out, since they expire without an entry. */
export const AUDITED = new Map<string, AuditedTable>(
  Object.entries({
    user: new AuditedTable(users),
    api_token: new AuditedTable(apiTokens),
    settings: new AuditedTable(serverSettings),
    file: new AuditedTable(files),
    design: new AuditedTable(designs, ['id'], (design) => ({
      ...design,
      target: targetInOldEntries(design as DesignRow),
    })),
    dataset: new AuditedTable(datasets),
    motor: new AuditedTable(motors),
    test_run: new AuditedTable(testRuns),
    test_run_log: new AuditedTable(testRunLogs, ['testRunId', 'importId']),
    import: new AuditedTable(imports),
    failure_record: new AuditedTable(failureRecords, REVISION_KEY),
    motor_event: new AuditedTable(motorEvents, REVISION_KEY),
    // Taking up a job is no entry of its own.
    job: new AuditedTable(jobs, ['id'], (job) => (job.status === 'running' ? { ...job, status: 'queued' } : job)),
    fit: new AuditedTable(fits, ['id'], (fit) => {
      const isWhole = sha256(canonical([fit.result]).slice(1, -1)) === fit.resultDigest;
      return isWhole ? fit : { ...fit, resultDigest: null };
    }),
    review: new AuditedTable(reviews),
    attachment: new AuditedTable(attachments),
    attachment_revision: new AuditedTable(attachmentRevisions),
  } satisfies Record<Exclude<RecordType, 'session' | 'failed_sign_ins'>, AuditedTable>),
);
