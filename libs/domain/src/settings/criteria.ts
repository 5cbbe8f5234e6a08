import { refusal } from '@motorlife/messages';
import * as z from 'zod/mini';
import { CONDITION_TYPES, DEFAULT_THRESHOLDS, isRatio } from '../criteria/criteria.ts';
import type { Condition, Criteria } from '../criteria/criteria.ts';
import { check } from './check.ts';
import { choice, list, number, ratio, text } from './values.ts';

const MAX_CRITERIA_DEPTH = 8;

const anything = z.optional(z.unknown());
const limit = z.optional(number('-∞ … ∞'));

const range = z
  .object({ column: text('HEADER'), min: limit, max: limit })
  .check(
    z.refine(({ min, max }) => (min ?? max) !== undefined && (min ?? -Infinity) <= (max ?? Infinity), 'min ≤ max'),
  );
const ranges = (value: unknown, path: string) =>
  [value ?? []].flat().map((item, index) => check(range, item, `${path}.${index}`));

const conditionSchema = z.object({
  type: choice(CONDITION_TYPES),
  threshold: anything,
  hold: z._default(
    number('≥ 0 (s)', (seconds) => seconds >= 0),
    0,
  ),
  only_when: anything,
});
const groupSchema = z.object({
  mode: z._default(choice(['or', 'and']), 'or'),
  conditions: list(z.unknown()).check(z.minLength(1, '[{ "type": "temperature" }, …]')),
});
const ratioThreshold = ratio('0.15, 15%', (value) => value >= 0 && value <= 1);
const levelThreshold = number('180 (°C), 4 (g), …');

/** How a log becomes a life record. These belong to an analysis. */
export const criteriaSchema = z.object({
  failure_criteria: anything,
  threshold: anything,
  hold: anything,
  only_when: anything,
  running_when: anything,
  rated_efficiency: z.optional(ratio('0.95, 95%', (value) => value > 0 && value <= 1)),
  min_current: z._default(
    number('≥ 0 (A)', (amperes) => amperes >= 0),
    1,
  ),
  max_gap: z.optional(number('> 0 (s)', (seconds) => seconds > 0)),
  events: z.optional(text('FILE')),
});

/** `threshold`, `hold` and `only_when` are folded into `failure_criteria`, with every default filled in. */
export interface CriteriaSettings {
  readonly failure_criteria: Criteria;
  readonly running_when: Condition['only_when'];
  readonly rated_efficiency?: number | undefined;
  readonly min_current: number;
  readonly max_gap?: number | undefined;
  readonly events?: string | undefined;
}

const isGroup = (value: unknown): boolean => typeof value === 'object' && value !== null && 'conditions' in value;
const asObject = (value: unknown): unknown => (typeof value === 'string' ? { type: value } : value);
const at = (path: string, key: string): string => (path === '' ? key : `${path}.${key}`);

function parseCondition(value: unknown, path: string): Condition {
  const { type, threshold, hold, only_when } = check(conditionSchema, asObject(value), path);
  const schema = isRatio(type) ? ratioThreshold : levelThreshold;
  return {
    type,
    threshold: threshold === undefined ? DEFAULT_THRESHOLDS[type] : check(schema, threshold, at(path, 'threshold')),
    hold,
    only_when: ranges(only_when, at(path, 'only_when')),
  };
}

function parseNode(value: unknown, path: string, depth: number): Criteria {
  if (!isGroup(value)) return parseCondition(value, path);
  if (depth > MAX_CRITERIA_DEPTH) throw refusal('criteria_too_deep', { limit: MAX_CRITERIA_DEPTH });
  const { mode, conditions } = check(groupSchema, value, path);
  return { mode, conditions: conditions.map((item, i) => parseNode(item, `${path}.conditions.${i}`, depth + 1)) };
}

export function resolveCriteria(raw: z.output<typeof criteriaSchema>): CriteriaSettings {
  const { failure_criteria: given = 'temperature', threshold, hold, only_when, running_when, ...rest } = raw;
  const beside = Object.entries({ threshold, hold, only_when }).filter(([, value]) => value !== undefined);
  if (isGroup(given) && beside[0]) throw refusal('setting_beside_group', { setting: beside[0][0] });
  if (typeof given === 'string') check(choice(CONDITION_TYPES), given, 'failure_criteria');
  const root = parseNode(given, 'failure_criteria', 1);
  return {
    failure_criteria: beside.length > 0 ? parseCondition({ ...root, ...Object.fromEntries(beside) }, '') : root,
    running_when: ranges(running_when, 'running_when'),
    ...rest,
  };
}
