import { sql } from 'drizzle-orm';
import { boolean, index, integer, pgTable, text, uniqueIndex } from 'drizzle-orm/pg-core';
import { ROLES } from '../platform/access/actor.ts';
import { createdAt, id, moment, sequence } from '../platform/database/columns.ts';
import { declareTable } from '../platform/database/table-declaration.ts';

export const users = pgTable(
  'users',
  {
    id: id(),
    name: text().notNull(),
    role: text({ enum: ROLES }).notNull(),
    passwordHash: text().notNull(),
    isDisabled: boolean().notNull().default(false),
    createdAt: createdAt(),
  },
  (table) => [uniqueIndex('users_name').on(sql`lower(${table.name})`)],
);
export type UserRow = typeof users.$inferSelect;

export const USERS_TABLE = declareTable(users, {
  isBackedUp: true,
  audit: { type: 'user', fields: ['name', 'role', 'isDisabled'], verification: { key: ['id'] } },
});

const userId = () =>
  text()
    .notNull()
    .references(() => users.id);

export const sessions = pgTable('sessions', {
  id: id(),
  userId: userId(),
  secretHash: text().notNull().unique('sessions_secret'),
  expiresAt: moment().notNull(),
});

export const SESSIONS_TABLE = declareTable(sessions, {
  isBackedUp: false,
  audit: {
    type: 'session',
    fields: ['userId', 'expiresAt'],
    // A session expires without an entry.
    verification: null,
  },
});

export const apiTokens = pgTable(
  'api_tokens',
  {
    id: id(),
    sequence: sequence(),
    userId: userId(),
    name: text().notNull(),
    secretHash: text().notNull().unique('api_tokens_secret'),
    isReadOnly: boolean().notNull(),
    expiresAt: moment(),
    revokedAt: moment(),
    createdAt: createdAt(),
  },
  (table) => [index().on(table.userId, table.sequence)],
);
export type TokenRow = typeof apiTokens.$inferSelect;

export const API_TOKENS_TABLE = declareTable(apiTokens, {
  isBackedUp: true,
  audit: {
    type: 'api_token',
    fields: ['userId', 'name', 'isReadOnly', 'expiresAt', 'revokedAt'],
    verification: { key: ['id'] },
  },
});

export const setupCodes = pgTable('setup_codes', { secretHash: text().primaryKey() });

export const SETUP_CODES_TABLE = declareTable(setupCodes, { isBackedUp: false, audit: null });

/** Kept here, so that all servers slow a guesser alike. */
export const signInAttempts = pgTable('sign_in_attempts', {
  key: text().primaryKey(),
  failures: integer().notNull().default(0),
  /** The failures that the trail has not counted yet. */
  unreported: integer().notNull().default(0),
  lastAt: createdAt(),
});

export const SIGN_IN_ATTEMPTS_TABLE = declareTable(signInAttempts, { isBackedUp: false, audit: null });
