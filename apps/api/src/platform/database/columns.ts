import { randomBytes } from 'node:crypto';
import { bigint, text, timestamp } from 'drizzle-orm/pg-core';
import { now } from '../process/clock.ts';

export const newId = (): string => randomBytes(10).toString('hex');

export const id = () => text().primaryKey().$defaultFn(newId);
/** Orders rows by their creation. */
export const sequence = () => bigint({ mode: 'number' }).generatedByDefaultAsIdentity();
/** To the millisecond, which is all that a JavaScript date and so the audit trail holds. */
export const moment = () => timestamp({ withTimezone: true, precision: 3 });
export const createdAt = () => moment().notNull().defaultNow().$defaultFn(now);
