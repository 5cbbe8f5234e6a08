export interface Connection {
  /** Rows are arrays if `asArrays`, else objects. */
  query(text: string, params: readonly unknown[], asArrays?: boolean): Promise<unknown[]>;
  /** Several statements without parameters. Returns the rows of them all. */
  script(text: string): Promise<unknown[]>;
  /** COPY in its text format. `target` is `table (column, …)`, and each chunk is whole rows. */
  copy(target: string, chunks: Iterable<string>): Promise<void>;
}

/** All that differs between PGlite and a PostgreSQL server. */
export interface Driver {
  /** Whether no other process can be using the database. */
  readonly isExclusive: boolean;
  /** What a session is called in `pg_stat_activity` during a transaction. */
  readonly transactionName: string;
  /** Lends a connection that nobody else uses meanwhile. It must be given back outside any transaction. */
  withConnection<T>(use: (connection: Connection) => Promise<T>): Promise<T>;
  /** Asks a PostgreSQL server a quick question on a connection of its own, since all others may be busy. It soon gives up. */
  readonly probe?: Connection['query'];
  /** Starts to end the transactions of any process that is silent for so long. Returns the function that stops it. */
  startWatchdog?(silenceSeconds: number): () => Promise<void>;
  /** Refuses while the disk is too full for a write to be safe. A PostgreSQL server looks after its own. */
  checkRoom?(): void;
  close(): Promise<void>;
}
