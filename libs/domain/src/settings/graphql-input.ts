import type { Criteria } from '../criteria/criteria.ts';
import { MODEL_SETTINGS, type ModeSettings } from './model.ts';
import type { Declarations, ValueType } from './setting.ts';
import type { RawSettings } from './settings.ts';

/** The name of a setting's GraphQL field. */
export const fieldNameOf = (key: string): string => key.replace(/_(\w)/g, (_, letter: string) => letter.toUpperCase());

export function criteriaInput(criteria: Criteria): object {
  if ('conditions' in criteria) {
    return { mode: criteria.mode.toUpperCase(), conditions: criteria.conditions.map(criteriaInput) };
  }
  const { type, threshold, hold, only_when } = criteria;
  return { type: type.toUpperCase(), threshold, hold, onlyWhen: only_when };
}

const modesInput = (modes: Readonly<Record<string, ModeSettings>>): object[] =>
  Object.entries(modes).map(([mode, model]) => ({ mode, ...asGraphqlInput(MODEL_SETTINGS, model) }));

function inputValue({ kind }: ValueType, value: unknown): unknown {
  if (kind === 'criteria') return criteriaInput(value as Criteria);
  if (kind === 'modes') return modesInput(value as Record<string, ModeSettings>);
  if (kind !== 'choice') return value;
  return Array.isArray(value) ? value.map((word) => String(word).toUpperCase()) : String(value).toUpperCase();
}

/** Checked values as the variables of a GraphQL input. It takes those that are set and that the input has fields for. */
export function asGraphqlInput(declarations: Declarations, values: RawSettings): Record<string, unknown> {
  const input: Record<string, unknown> = {};
  for (const [key, { type, listField, isCommandOnly }] of Object.entries(declarations)) {
    const value = values[key];
    if (value === undefined || isCommandOnly) continue;
    const field = listField !== undefined && Array.isArray(value) ? listField : fieldNameOf(key);
    input[field] = inputValue(type, value);
  }
  return input;
}
