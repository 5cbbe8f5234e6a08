// What a PostgreSQL server's checkpointer and autovacuum do, both of which PGlite lacks.
import type { Connection } from './driver.ts';

const MOST_LOG_BYTES = 64 * 1024 ** 2;

/** Otherwise the log would grow until the database is closed, and take ever longer to replay after a kill. */
export async function trimLog(connection: Connection): Promise<void> {
  const isLong = `select from pg_control_checkpoint() where pg_current_wal_lsn() - redo_lsn > ${MOST_LOG_BYTES}`;
  const rows = await connection.query(isLong, [], true);
  if (rows.length > 0) await connection.script('checkpoint');
}

/**
 * The rules are those of autovacuum. PGlite loses its counts at each stop, so a table is also due once it has many pages that
 * no vacuum or analysis has seen. That also covers the rows of an import that was killed.
 */
const DUE = `select oid::regclass::text as name, pg_total_relation_size(oid) as bytes, needs_vacuum as "needsVacuum",
    needs_analysis as "needsAnalysis"
  from pg_class, lateral (select greatest(reltuples, 0) as live, pg_relation_size(oid) / 8192 as pages) size,
    lateral (select pg_stat_get_dead_tuples(oid) > 200 + live / 10 or pages - relallvisible > 128 + pages / 10 as needs_vacuum,
      relnamespace not in ('pg_catalog'::regnamespace, 'pg_toast'::regnamespace)
        and (pg_stat_get_mod_since_analyze(oid) > 200 + live / 10 or pages > 8 + 1.1 * relpages) as needs_analysis) due
  where relkind in ('r', 't') and (needs_vacuum or needs_analysis) order by bytes`;

export interface DueTable {
  readonly name: string;
  readonly bytes: number;
  readonly needsVacuum: boolean;
  readonly needsAnalysis: boolean;
}

/** The smallest first. Asking writes nothing. */
export const dueTables = (connection: Connection) => connection.query(DUE, []) as Promise<DueTable[]>;

/** A table's long values are a table of their own in `dueTables`, so each statement is short. */
export const upkeepOf = ({ name, needsVacuum, needsAnalysis }: DueTable): string[] => [
  ...(needsVacuum ? [`vacuum (process_toast false, index_cleanup on) ${name}`] : []),
  ...(needsAnalysis ? [`analyze ${name}`] : []),
];
