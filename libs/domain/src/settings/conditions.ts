import { refusal } from '@motorlife/messages';
import * as z from 'zod/mini';
import {
  CONDITION_TYPES,
  DEFAULT_THRESHOLDS,
  isRatio,
  type Condition,
  type Criteria,
  type Range,
} from '../criteria/criteria.ts';
import { check, pathTo } from './check.ts';
import { isMap, listSchema, number, oneOf, ratio, text } from './values.ts';

const MAX_CRITERIA_DEPTH = 8;

export const HOLD = number({ min: 0, unit: 's' });
const TYPE = oneOf(CONDITION_TYPES);
const RATIO_THRESHOLD = ratio({ min: 0, max: 1, allowed: '0.15, 15%' });
const LEVEL_THRESHOLD = number({ allowed: '180 (°C), 4 (g), …' });

function hasEndsInOrder({ min, max }: Range): boolean {
  if (min === undefined && max === undefined) return false;
  return (min ?? -Infinity) <= (max ?? Infinity);
}

const rangeSchema = z
  .object({ column: text('HEADER').schema, min: z.optional(number().schema), max: z.optional(number().schema) })
  .check(z.refine(hasEndsInOrder, 'min ≤ max'));

const conditionSchema = z.object({
  type: TYPE.schema,
  threshold: z.optional(z.unknown()),
  hold: z._default(HOLD.schema, 0),
  only_when: z.optional(z.unknown()),
});

const groupSchema = z.object({
  mode: z._default(oneOf(['or', 'and']).schema, 'or'),
  conditions: listSchema(z.unknown()).check(z.minLength(1, '[{ "type": "temperature" }, …]')),
});

const isGroup = (value: unknown): boolean => isMap(value) && 'conditions' in value;

export const parseRanges = (value: unknown, path: string): Range[] =>
  [value ?? []].flat().map((range, index) => check(rangeSchema, range, `${path}.${index}`));

function parseCondition(value: unknown, path: string): Condition {
  const fields = typeof value === 'string' ? { type: value } : value;
  const { type, threshold, hold, only_when } = check(conditionSchema, fields, path);
  const { schema } = isRatio(type) ? RATIO_THRESHOLD : LEVEL_THRESHOLD;
  return {
    type,
    threshold: threshold === undefined ? DEFAULT_THRESHOLDS[type] : check(schema, threshold, pathTo(path, 'threshold')),
    hold,
    only_when: parseRanges(only_when, pathTo(path, 'only_when')),
  };
}

function parseTree(value: unknown, path: string, depth: number): Criteria {
  if (!isGroup(value)) return parseCondition(value, path);
  if (depth > MAX_CRITERIA_DEPTH) throw refusal('criteria_too_deep', { limit: MAX_CRITERIA_DEPTH });
  const { mode, conditions } = check(groupSchema, value, path);
  return {
    mode,
    conditions: conditions.map((member, index) => parseTree(member, `${path}.conditions.${index}`, depth + 1)),
  };
}

/**
 * Reads `failure_criteria`: the name of a type, a condition or a group. Every default is filled in.
 * @param overrides fields of a condition that were given as settings of their own, which a group refuses
 */
export function parseCriteria(value: unknown, overrides: Readonly<Record<string, unknown>>): Criteria {
  const [firstOverride] = Object.keys(overrides);
  if (isGroup(value) && firstOverride) throw refusal('setting_beside_group', { setting: firstOverride });
  // A wrong name is reported as `failure_criteria`, since the user wrote no `type`.
  if (typeof value === 'string') check(TYPE.schema, value, 'failure_criteria');
  const criteria = parseTree(value, 'failure_criteria', 1);
  return firstOverride ? parseCondition({ ...criteria, ...overrides }, '') : criteria;
}
