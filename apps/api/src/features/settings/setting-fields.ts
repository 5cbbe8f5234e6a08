import { fieldNameOf, MODEL_SETTINGS, type Declarations, type Setting } from '@motorlife/domain';
import { Field, Float, InputType, Int, type ClassType } from 'type-graphql';
import { FailureCriteriaInput, RangeInput } from './criteria-input.ts';
import { sentenceOf, SETTING_ENUMS } from './enums.ts';

const LARGEST_INT = 2 ** 31 - 1;
const TYPES = {
  number: Float,
  ratio: Float,
  text: String,
  boolean: Boolean,
  range: RangeInput,
  criteria: FailureCriteriaInput,
};

/** The GraphQL type of one value of a setting. */
function itemTypeOf(key: string, { type: { kind, limits } }: Setting): object {
  if (kind === 'choice') return SETTING_ENUMS[key]!;
  if (kind === 'modes') return [ModeSettingsInput];
  const isInt = limits?.isWhole && (limits.max ?? Infinity) <= LARGEST_INT;
  return isInt ? Int : TYPES[kind];
}

function descriptionOf(setting: Setting): string {
  const { type, default: fallback } = setting;
  const sentences = [sentenceOf(setting)];
  if (type.kind === 'text' && type.choices) sentences.push(`One of: ${Object.keys(type.choices).join(', ')}.`);
  if (fallback !== undefined && !Array.isArray(fallback)) {
    const isEnum = type.kind === 'choice' || type.kind === 'criteria';
    sentences.push(`By default ${isEnum ? String(fallback).toUpperCase() : String(fallback)}.`);
  }
  return sentences.join(' ');
}

/**
 * Gives an input type a field for each setting that a server takes. No field has a GraphQL default, since the server
 * must know what was left out: a design or an earlier import may say it.
 */
export const SettingFields =
  (declarations: Declarations, requiredKeys: readonly string[] = []) =>
  ({ prototype }: ClassType): void => {
    for (const [key, setting] of Object.entries(declarations)) {
      if (setting.isCommandOnly) continue;
      const name = fieldNameOf(key);
      const item = itemTypeOf(key, setting);
      const isList = setting.type.several !== undefined && setting.listField === undefined;
      const options = { nullable: !requiredKeys.includes(key), description: descriptionOf(setting) };
      Field(() => (isList ? [item] : item), options)(prototype, name);
      if (setting.listField === undefined) continue;
      const description = `Any number of values, which add to \`${name}\`.`;
      Field(() => [item], { nullable: true, description })(prototype, setting.listField);
    }
  };

@InputType({ description: "One failure mode's own model. What it leaves out comes from the analysis." })
@SettingFields(MODEL_SETTINGS)
class ModeSettingsInput {
  @Field(() => String, { description: 'The mode, which need not have failed yet.' }) mode!: string;
}
