import { Divider, SegmentedControl } from '@mantine/core';
import { CONDITION_TYPES, isRatio, SETTINGS, type ConditionType } from '@motorlife/domain';
import { Plus } from 'lucide-react';
import { Fragment } from 'react';
import { bindDraft } from '../../shared/forms/draft.ts';
import { SelectField } from '../../shared/forms/fields.tsx';
import { NumberField } from '../../shared/forms/number-field.tsx';
import { SmallButton } from '../../shared/parts/buttons.tsx';
import { RowMenu } from '../../shared/parts/row-menu.tsx';
import { SettingField } from '../../shared/settings/fields.tsx';
import { choiceOptions } from '../../shared/words/setting-names.ts';
import { commonWords } from '../../shared/words/words.ts';
import { conditionName, newCondition, thresholdUnit, type ConditionDraft, type GroupDraft } from './draft.ts';
import { NEW_RANGE, Ranges } from './ranges.tsx';
import { criteriaWords } from './words.ts';

/** Deeper groups are shown and kept, but the form has no room to offer adding them. */
const MAX_DEPTH = 2;

interface Props<Draft> {
  readonly draft: Draft;
  readonly onChange: (draft: Draft) => void;
  /** It is absent for a group's only member. */
  readonly onRemove?: () => void;
}

function Condition({ draft, onChange, onRemove }: Props<ConditionDraft>) {
  const { type, hold, ranges } = draft;
  const field = bindDraft(draft, (change) => onChange({ ...draft, ...change }));
  return (
    <div className="stack tight">
      <div className="condition">
        <SelectField
          label={criteriaWords.signal}
          options={choiceOptions(SETTINGS.failure_criteria)}
          value={type}
          // 180 °C must not become 180 g.
          onChange={(type) => onChange({ ...newCondition(type as ConditionType), hold, ranges })}
        />
        <NumberField
          label={criteriaWords.above}
          unit={thresholdUnit(type)}
          {...field('threshold')}
          {...(isRatio(type) && { min: 0, max: 100 })}
          required
        />
        <SettingField of={SETTINGS.hold} {...field('hold')} required />
        <RowMenu
          name={conditionName(type)}
          actions={[
            { label: criteriaWords.onlyWhile, onSelect: () => onChange({ ...draft, ranges: [...ranges, NEW_RANGE] }) },
            onRemove !== undefined && { label: commonWords.remove, onSelect: onRemove },
          ]}
        />
      </div>
      <Ranges ranges={ranges} onChange={(ranges) => onChange({ ...draft, ranges })} />
    </div>
  );
}

/** Edits conditions that are joined by OR or by AND, in groups that can nest. */
export function CriteriaBuilder({ draft, onChange, onRemove, depth = 0 }: Props<GroupDraft> & { depth?: number }) {
  const { mode, members } = draft;
  const setMembers = (members: GroupDraft['members']) => onChange({ ...draft, members });
  const unused = CONDITION_TYPES.find(
    (type) => !members.some((member) => member.kind === 'condition' && member.type === type),
  );
  const nested: GroupDraft = {
    kind: 'group',
    mode: mode === 'or' ? 'and' : 'or',
    members: [newCondition('vibration'), newCondition('current_imbalance')],
  };
  const add = (label: string, member: ConditionDraft | GroupDraft) => (
    <SmallButton leftSection={<Plus />} onClick={() => setMembers([...members, member])}>
      {label}
    </SmallButton>
  );
  return (
    <div className="group stack tight" role="group" aria-label={criteriaWords.failsWhen}>
      <div className="row">
        {depth === 0 && <b>{criteriaWords.failsWhen}</b>}
        {members.length > 1 && (
          <SegmentedControl
            size="xs"
            aria-label={criteriaWords.join}
            value={mode}
            data={(['or', 'and'] as const).map((value) => ({ value, label: criteriaWords.joins[value] }))}
            onChange={(mode) => onChange({ ...draft, mode })}
          />
        )}
      </div>
      {members.map((member, index) => {
        const memberProps = {
          onChange: (changed: ConditionDraft | GroupDraft) => setMembers(members.with(index, changed)),
          onRemove: members.length > 1 ? () => setMembers(members.toSpliced(index, 1)) : undefined,
        };
        return (
          <Fragment key={index}>
            {index > 0 && <Divider label={<b>{criteriaWords.joinWords[mode]}</b>} labelPosition="left" />}
            {member.kind === 'group' ? (
              <CriteriaBuilder draft={member} depth={depth + 1} {...memberProps} />
            ) : (
              <Condition draft={member} {...memberProps} />
            )}
          </Fragment>
        );
      })}
      <div className="row" style={{ marginTop: 4 }}>
        {add(criteriaWords.addCondition, newCondition(unused ?? 'temperature'))}
        {depth < MAX_DEPTH && add(criteriaWords.addGroup, nested)}
        {onRemove && <SmallButton onClick={onRemove}>{criteriaWords.removeGroup}</SmallButton>}
      </div>
    </div>
  );
}
