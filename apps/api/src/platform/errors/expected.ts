import { canonicalIfAny } from '@motorlife/evidence';
import type { Params } from '@motorlife/messages';
import { refusalOf } from './faults.ts';
import { demand } from './input-checks.ts';

/**
 * Refuses an edit if a value that its caller saw has changed since, and says what it is now. The row must be locked.
 * @param expected what the caller sent: any of the members of `values`, or null to overwrite whatever is there
 */
export function checkExpected(expected: unknown, values: Readonly<Record<string, unknown>>): void {
  if (expected === null || expected === undefined) return;
  const allowed = `{ ${Object.keys(values).join(', ')} }`;
  demand(typeof expected === 'object' && !Array.isArray(expected), 'expected', expected, allowed);
  const seen = Object.entries(expected);
  // A misspelt name would otherwise guard nothing.
  for (const [name] of seen) demand(Object.hasOwn(values, name), 'expected', name, allowed);
  const overtaken = seen.filter(([name, value]) => canonicalIfAny(value) !== canonicalIfAny(values[name]));
  if (overtaken.length === 0) return;
  const current = Object.fromEntries(overtaken.map(([name]) => [name, values[name]])) as Params;
  throw refusalOf('expected', 'changed_meanwhile', { current });
}
