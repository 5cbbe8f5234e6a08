import { SelectField, type SelectProps } from '../../shared/forms/fields.tsx';
import { outlineText, useMissions } from './missions.ts';
import { missionWords } from './words.ts';

interface Props extends Omit<SelectProps<string>, 'options'> {
  /** A mission's name, or '' for none. */
  readonly value: string;
  /** The label of no mission. */
  readonly none?: string;
}

/** Chooses a stored mission, and says what the chosen one holds. */
export function MissionPicker({ value, none = missionWords.noMission, description, ...field }: Props) {
  const missions = useMissions().data ?? [];
  const chosen = missions.find(({ name }) => name === value);
  const names = missions.filter((mission) => !mission.isArchived || mission === chosen).map(({ name }) => name);
  // While the list loads, a form that is sent must not lose its mission.
  if (value !== '' && !chosen) names.push(value);
  return (
    <SelectField
      name="mission"
      label={missionWords.mission}
      description={chosen ? outlineText(chosen) : description}
      options={[['', none], ...names.map((name) => [name, name] as const)]}
      value={value}
      {...field}
    />
  );
}
