import type { Declarations, Limits, Setting } from '@motorlife/domain';
import { bindDraft } from '../forms/draft.ts';
import { CheckField, SelectField, TextField, type TextProps } from '../forms/fields.tsx';
import { NumberField } from '../forms/number-field.tsx';
import { percentText } from '../forms/numbers.ts';
import { currentLanguage } from '../words/language.ts';
import { choiceOptions } from '../words/setting-names.ts';
import { commonWords } from '../words/words.ts';
import { isNumeric, textOf, unitOf, type Texts } from './texts.ts';

export interface SettingProps extends Omit<TextProps, 'type' | 'ref'>, Limits {
  readonly of: Setting;
  /** The unit of the data, for a setting that is a time. */
  readonly timeUnit?: string;
  /** The choices that are listed but cannot be chosen. */
  readonly barred?: readonly string[];
}

const inPercent = (limits: Limits): Limits =>
  Object.fromEntries(Object.entries(limits).map(([end, ratio]) => [end, Number(percentText(ratio as number))]));

/** The field of a setting, made from its declaration. Any other props overrule what that gives. */
export function SettingField({ of: setting, timeUnit = '', barred, ...overrides }: SettingProps) {
  const language = currentLanguage();
  const { type } = setting;
  const hasDefault = setting.default !== undefined;
  const severalNote = isNumeric(type) ? commonWords.listNote : commonWords.severalNote;
  const description = setting.note?.[language] ?? (type.several && severalNote);
  const props = { label: setting.label[language], description, ...overrides };
  const { name, label, value, onChange, disabled } = props;
  const common = { name, label, description: props.description, disabled };

  if (type.kind === 'boolean') {
    return (
      <CheckField
        {...common}
        checked={Boolean(value)}
        onChange={({ target }) => onChange?.(textOf(setting, target.checked))}
      />
    );
  }
  if (type.choices) {
    const options = [...(hasDefault ? [] : [['', commonWords.automatic] as const]), ...choiceOptions(setting)];
    return <SelectField {...common} options={options} barred={barred} value={value} onChange={onChange} />;
  }
  const required = hasDefault && !type.several;
  if (!isNumeric(type)) return <TextField required={required} {...props} />;
  const limits = type.kind === 'ratio' ? inPercent(type.limits ?? {}) : type.limits;
  return (
    <NumberField
      unit={unitOf(setting, timeUnit)}
      takes={type.several ? 'list' : 'one'}
      required={required}
      {...limits}
      {...props}
    />
  );
}

interface GroupProps<Group> {
  readonly of: Group;
  readonly draft: NoInfer<Texts<Group>>;
  readonly onChange: (change: NoInfer<Partial<Texts<Group>>>) => void;
  readonly timeUnit?: string;
  /** Further props for the field of a setting. */
  readonly propsOf?: (key: string) => Partial<SettingProps>;
}

/** A field for each setting of a group, for a `.fields` grid. */
export function SettingFields<Group extends Declarations>({
  of: group,
  draft,
  onChange,
  timeUnit,
  propsOf,
}: GroupProps<Group>) {
  const field = bindDraft(draft, onChange);
  return Object.entries(group).map(([key, setting]) => (
    <SettingField key={key} of={setting} timeUnit={timeUnit} {...field(key)} {...propsOf?.(key)} />
  ));
}
