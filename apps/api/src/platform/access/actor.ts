import type { AuditActor } from '@motorlife/evidence';
import { message, type Message } from '@motorlife/messages';

/** Each may do all that those before it may. */
export const ROLES = ['viewer', 'engineer', 'approver', 'administrator'] as const;

export type Role = (typeof ROLES)[number];

export type Permission = 'anyone' | Role;

/** Who makes a request. */
export interface Actor extends AuditActor {
  readonly id: string;
  readonly role: Role;
  readonly isReadOnly: boolean;
  readonly sessionId: string | null;
}

export const mayAct = ({ role }: Actor, needed: Role): boolean => ROLES.indexOf(role) >= ROLES.indexOf(needed);

/** Why the caller may not do something, or null if they may. */
export function denial(caller: Actor | null, permission: Permission, isWrite: boolean): Message | null {
  if (permission === 'anyone') return null;
  if (caller === null) return message('not_signed_in', {});
  if (!mayAct(caller, permission)) return message('forbidden', { role: caller.role, needed: permission });
  return isWrite && caller.isReadOnly ? message('token_read_only', {}) : null;
}
