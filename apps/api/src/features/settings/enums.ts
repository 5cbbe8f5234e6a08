import { SETTINGS, type Setting } from '@motorlife/domain';
import { enumOf } from '../../platform/graphql/enums.ts';

/** A setting's help as a GraphQL description. */
export const sentenceOf = ({ help: { en: help } }: Setting): string => `${help[0]!.toUpperCase()}${help.slice(1)}.`;

/** The enums that are not named after their settings. */
const NAMES: Readonly<Record<string, string>> = { analysis: 'AnalysisKind', bounds: 'BoundsMethod', kind: 'FileKind' };

/** Values that an enum has on the server alone. */
const MORE_VALUES: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  bounds: {
    chi_square: 'What a known shape gives. It cannot be asked for.',
    shape_range: 'What a range for the shape gives. It cannot be asked for.',
  },
  kind: { events: "The lab's events. A file is read so only if that is asked for." },
};

const pascalCase = (key: string): string => key.replace(/(?:^|_)(\w)/g, (_, letter: string) => letter.toUpperCase());

function registerEnum(key: string, setting: Setting): object {
  const values: Record<string, string> = {};
  for (const [word, { label, note }] of Object.entries(setting.type.choices!))
    values[word] = note?.en ?? `${label.en}.`;
  return enumOf(NAMES[key] ?? pascalCase(key), sentenceOf(setting), { ...values, ...MORE_VALUES[key] });
}

/** The enum of each setting that is a choice, by its key. */
export const SETTING_ENUMS: Readonly<Record<string, object>> = Object.fromEntries(
  Object.entries<Setting>(SETTINGS)
    .filter(([, { type, isCommandOnly }]) => type.kind === 'choice' && !isCommandOnly)
    .map(([key, setting]) => [key, registerEnum(key, setting)]),
);

export const BoundsMethod = SETTING_ENUMS.bounds!;
export const Distribution = SETTING_ENUMS.distribution!;
export const EstimationMethod = SETTING_ENUMS.estimation_method!;
export const FileKind = SETTING_ENUMS.kind!;
export const Sides = SETTING_ENUMS.sides!;
