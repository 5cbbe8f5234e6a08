import type { Declarations, RawSettings, Setting, ValueType } from '@motorlife/domain';
import * as z from 'zod/mini';
import { percentText, ratioOf, readList, readNumber } from '../forms/numbers.ts';

/** The text of each setting's field. A ratio is in percent, and an empty text means that it is not set. */
export type Texts<Group> = Record<keyof Group, string>;

export const declarationsWhere = <Group extends Declarations>(
  group: Group,
  test: (setting: Setting, key: string) => boolean,
) => Object.fromEntries(Object.entries(group).filter(([key, setting]) => test(setting, key))) as Group;

/** The settings of a group that a server takes, apart from those with the given keys. */
export const settingsExcept = <Group extends Declarations, Key extends keyof Group>(
  group: Group,
  keys: readonly Key[],
): Omit<Group, Key> => declarationsWhere(group, (setting, key) => !setting.isCommandOnly && !keys.includes(key as Key));

const mapGroup = <Group extends Declarations, Value>(group: Group, map: (setting: Setting, key: string) => Value) =>
  Object.fromEntries(Object.entries(group).map(([key, setting]) => [key, map(setting, key)])) as Record<
    keyof Group,
    Value
  >;

export const isNumeric = ({ kind }: ValueType): boolean => kind === 'number' || kind === 'ratio';

export function textOf({ type }: Setting, value: unknown): string {
  if (value === undefined || value === false) return '';
  const items = [value].flat().map((item) => (type.kind === 'ratio' ? percentText(item as number) : String(item)));
  return items.join(isNumeric(type) ? ' ' : '; ');
}

/** Reads several texts with semicolons between them. */
export const readTexts = (text: string): string[] => text.split(';').flatMap((item) => item.trim() || []);

function valueOf({ type }: Setting, text: string): unknown {
  if (type.kind === 'boolean') return text !== '';
  if (text.trim() === '') return type.several === 'list' ? [] : undefined;
  if (!isNumeric(type)) return type.several ? readTexts(text) : text.trim();
  const numbers = type.several ? readList(text) : [readNumber(text)!];
  const values = type.kind === 'ratio' ? numbers.map(ratioOf) : numbers;
  return type.several ? values : values[0];
}

/** The texts of some values. A value that is missing gives the setting's default. */
export const textsOf = <Group extends Declarations>(group: Group, values: RawSettings = {}): Texts<Group> =>
  mapGroup(group, (setting, key) => textOf(setting, values[key] ?? setting.default));

/** The values of some texts, as a config file would hold them. */
export const valuesOf = <Group extends Declarations>(group: Group, texts: NoInfer<Texts<Group>>) =>
  mapGroup(group, (setting, key) => valueOf(setting, texts[key]!));

/** The shape of a schema for the texts in a URL. It refuses a choice that the form could not show. */
export const textSchemas = <Group extends Declarations>(group: Group) =>
  mapGroup(group, ({ type, default: usual }): z.ZodMiniType<string> => {
    if (!type.choices) return z.string();
    return z.enum([...Object.keys(type.choices), ...(usual === undefined ? [''] : [])]);
  });

/** The unit in which a setting's text is typed. */
export function unitOf({ type }: Setting, timeUnit: string): string | undefined {
  if (type.kind === 'ratio') return '%';
  return type.unit === 'time' ? timeUnit : type.unit;
}

/** Whether a text is other than that of the setting's default. */
export const isChanged = (setting: Setting, text: string): boolean => text.trim() !== textOf(setting, setting.default);

export const isAnyChanged = <Group extends Declarations>(group: Group, texts: NoInfer<Texts<Group>>): boolean =>
  Object.entries(group).some(([key, setting]) => isChanged(setting, texts[key]!));
