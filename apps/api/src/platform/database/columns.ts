import { randomBytes } from 'node:crypto';
import { bigint, text, timestamp } from 'drizzle-orm/pg-core';
import { now } from '../process/clock.ts';

export const newId = (): string => randomBytes(10).toString('hex');

export const id = () => text().primaryKey().$defaultFn(newId);
/** Orders rows by their creation. */
export const sequence = () => bigint({ mode: 'number' }).generatedByDefaultAsIdentity();
/** A time to the millisecond, since a JavaScript date, and so the audit trail, holds no more. */
export const moment = () => timestamp({ withTimezone: true, precision: 3 });
export const createdAt = () => moment().notNull().defaultNow().$defaultFn(now);
