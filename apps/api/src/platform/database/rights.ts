// Which schemas Motorlife uses, and what its role needs in them. Names are quoted as SQL needs them.
import { refusal } from '@motorlife/messages';
import type { Connection } from './driver.ts';

type Asked = Pick<Connection, 'query'>;

/** `read` is enough for a backup, and `write` for a server whose database is up to date. */
export type Purpose = 'read' | 'write' | 'migrate';

/** A schema that has this table is ours. Every release has it, and unlike `migrations`, other programs do not. */
export const OWN_TABLE = 'dataset_versions';

/** PostgreSQL passes over a schema that the role may not use. If that leaves none, the one that was meant is named. */
const PLACE = `select quote_ident(current_user) as role, quote_ident(current_database()) as database,
  has_database_privilege(current_database(), 'create') as "mayMakeSchemas",
  coalesce(quote_ident(current_schema()), substring(replace(current_setting('search_path'), '"$user"', '') from '[^, ][^,]*'),
    quote_ident(current_user)) as schema`;
interface Place {
  readonly role: string;
  readonly database: string;
  readonly mayMakeSchemas: boolean;
  readonly schema: string;
}

/** Our tables are those that have the owner of the table $2, since the schema may hold others. */
const HELD = `select has_schema_privilege(space.oid, 'usage') as "mayUse", has_schema_privilege(space.oid, 'create') as "mayCreate",
    known.relowner::regrole::text as owner, pg_has_role(known.relowner, 'usage') as "isOwner",
    exists(select from pg_class ours, string_to_table($3, ', ') privilege
      where ours.relnamespace = space.oid and ours.relowner = known.relowner
        and case when ours.relkind in ('r', 'p') then not has_table_privilege(ours.oid, privilege) end) as "lacksOnTables"
  from pg_namespace space left join pg_class known on known.relnamespace = space.oid and known.relname = $2
  where space.oid = to_regnamespace($1)`;
interface Held {
  readonly mayUse: boolean;
  readonly mayCreate: boolean;
  /** Null until the tables are made. */
  readonly owner: string | null;
  readonly isOwner: boolean | null;
  readonly lacksOnTables: boolean;
}

const placeOf = async ({ query }: Asked) => (await query(PLACE, []))[0] as Place;

/** A role with a schema of its own may be allowed no other, and may share the database with another Motorlife. */
const queueSchemaBeside = (schema: string): string => (schema === 'public' ? 'queue' : schema);

export interface QueueSchema {
  readonly name: string;
  readonly exists: boolean;
}

export async function queueSchemaOf(asked: Asked): Promise<QueueSchema> {
  const name = queueSchemaBeside((await placeOf(asked)).schema);
  const found = await asked.query('select 1 where to_regnamespace($1) is not null', [name]);
  return { name, exists: found.length > 0 };
}

/** The statements that would give the role what it lacks in a schema, or null if there is no such schema. */
async function grantsIn({ query }: Asked, role: string, schema: string, knownTable: string, purpose: Purpose) {
  const onTables = purpose === 'read' ? 'SELECT' : 'SELECT, INSERT, UPDATE, DELETE';
  const [held] = (await query(HELD, [schema, knownTable, onTables])) as Held[];
  if (!held) return null;
  const makesTables = purpose === 'migrate' || (purpose === 'write' && held.owner === null);
  const grants: string[] = [];
  if (!held.mayUse) grants.push(`GRANT USAGE ON SCHEMA ${schema} TO ${role}`);
  if (makesTables && !held.mayCreate) grants.push(`GRANT CREATE ON SCHEMA ${schema} TO ${role}`);
  if (held.lacksOnTables) grants.push(`GRANT ${onTables} ON ALL TABLES IN SCHEMA ${schema} TO ${role}`);
  if (purpose === 'migrate' && held.isOwner === false) grants.push(`GRANT ${held.owner} TO ${role}`);
  return grants;
}

/** Refuses a role that lacks a right, with all the statements that would mend that. */
export async function checkRights(asked: Asked, purpose: Purpose): Promise<void> {
  const { role, database, mayMakeSchemas, schema } = await placeOf(asked);
  const makeSchema = `CREATE SCHEMA ${schema} AUTHORIZATION ${role}`;
  const statements = (await grantsIn(asked, role, schema, OWN_TABLE, purpose)) ?? [makeSchema];
  const queueSchema = queueSchemaBeside(schema);
  if (purpose !== 'read' && queueSchema !== schema) {
    const allowMaking = mayMakeSchemas ? [] : [`GRANT CREATE ON DATABASE ${database} TO ${role}`];
    statements.push(...((await grantsIn(asked, role, queueSchema, 'version', 'write')) ?? allowMaking));
  }
  if (statements.length > 0) throw refusal('database_rights_missing', { role, statements });
}
