import { SETTINGS } from '@motorlife/domain';
import { useState } from 'react';
import { graphql, UserError } from '../../shared/api/graphql.ts';
import { useGraphQuery } from '../../shared/api/queries.ts';
import { mutate } from '../../shared/api/request.ts';
import { replacedBy, useEdit } from '../../shared/forms/edit.ts';
import { SelectField, TextField } from '../../shared/forms/fields.tsx';
import { FormDialog } from '../../shared/forms/form-dialog.tsx';
import type { FormValues } from '../../shared/forms/form.tsx';
import { NumberField } from '../../shared/forms/number-field.tsx';
import { numberText, percentText, readPercent } from '../../shared/forms/numbers.ts';
import { UnitField } from '../../shared/forms/unit-field.tsx';
import { Loaded } from '../../shared/parts/loaded.tsx';
import { SettingField } from '../../shared/settings/fields.tsx';
import { modeOptions } from '../criteria/failure-modes.ts';
import { criteriaWords } from '../criteria/words.ts';
import { MissionPicker } from '../missions/mission-picker.tsx';
import { recordWords } from '../records/words.ts';
import { changedTerms, requirementFacts, termsOf, type Terms } from './requirement-edit.ts';
import type { Requirement } from './requirement.ts';
import { requirementWords } from './words.ts';

const CreateRequirement = graphql(
  `
    mutation CreateRequirement($designId: ID!, $input: RequirementInput!) {
      requirementCreate(designId: $designId, input: $input) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [UserError],
);

const UpdateRequirement = graphql(
  `
    mutation UpdateRequirement($id: ID!, $change: RequirementChangeInput!, $expected: JSON) {
      requirementUpdate(id: $id, change: $change, expected: $expected) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [UserError],
);

const DesignModes = graphql(`
  query DesignModes($id: ID!) {
    design(id: $id) {
      referenceDataset {
        failureModes
        loggedMotors(first: 0) {
          totalCount
        }
      }
    }
  }
`);

/** A list of the modes in the reference dataset, or a text field while the design has no data. */
function ModeField({ designId, mode }: { designId: string; mode: string }) {
  return (
    <Loaded query={useGraphQuery(DesignModes, { id: designId })} height={60}>
      {({ design }) => {
        const dataset = design?.referenceDataset;
        const hasLogs = Boolean(dataset?.loggedMotors.totalCount);
        const options = modeOptions({ named: dataset?.failureModes ?? [], hasLogs, chosen: mode });
        const field = { name: 'mode', label: recordWords.mode, defaultValue: mode };
        if (options.length === 0) return <TextField {...field} placeholder={criteriaWords.allModes} />;
        return <SelectField {...field} options={[['', criteriaWords.allModes], ...options]} />;
      }}
    </Loaded>
  );
}

const NEW_TERMS = { reliability: 0.9, life: NaN, confidence: 0.9, mode: null, mission: null, reference: null };

interface Props {
  readonly designId: string;
  /** The unit of the design's reference dataset. */
  readonly timeUnit: string | null | undefined;
  readonly requirement?: Requirement;
}

/** Adds a requirement to a design, or changes the one that is given. */
export function RequirementDialog({ designId, timeUnit, requirement }: Props) {
  const initial = requirement ? termsOf(requirement) : { ...NEW_TERMS, unit: timeUnit ?? 'h' };
  const edit = useEdit<Terms>(initial);
  const [mission, setMission] = useState(initial.mission ?? '');

  function send(values: FormValues) {
    const input = {
      reliability: readPercent(values.text('reliability'))!,
      life: values.number('life')!,
      unit: values.text('unit'),
      confidence: readPercent(values.text('confidence'))!,
      // The field is missing while its list is loading.
      mode: values.data.has('mode') ? values.optional('mode') : initial.mode,
      reference: values.optional('reference'),
      mission: mission || null,
    };
    if (!requirement) return mutate(CreateRequirement, { designId, input });
    return edit(requirementFacts, (seen) => {
      const change = changedTerms(seen, input);
      return mutate(UpdateRequirement, { id: requirement.id, change, expected: replacedBy(change, seen) });
    });
  }
  return (
    <FormDialog
      title={requirement ? requirementWords.edit : requirementWords.add}
      note={requirement && requirementWords.editNote}
      size="lg"
      send={send}
    >
      <div className="fields halves">
        <NumberField
          name="life"
          label={requirementWords.life}
          above={0}
          defaultValue={numberText(requirement?.life)}
          data-autofocus
          required
        />
        <UnitField
          name="unit"
          label={requirementWords.unit}
          description={mission ? requirementWords.missionUnit : timeUnit && requirementWords.otherUnit(timeUnit)}
          defaultValue={initial.unit}
          dataUnit={timeUnit}
        />
        <NumberField
          name="reliability"
          label={requirementWords.reliability}
          description={requirementWords.reliabilityNote}
          unit="%"
          min={Math.min(50, 100 * initial.reliability)}
          max={99.999999}
          defaultValue={percentText(initial.reliability)}
          required
        />
        <SettingField
          of={SETTINGS.confidence_level}
          name="confidence"
          label={requirementWords.confidence}
          defaultValue={percentText(initial.confidence)}
        />
        <MissionPicker description={requirementWords.missionNote} value={mission} onChange={setMission} />
        <ModeField designId={designId} mode={initial.mode ?? ''} />
        <TextField
          name="reference"
          label={requirementWords.reference}
          description={requirementWords.referenceNote}
          defaultValue={initial.reference ?? ''}
        />
      </div>
    </FormDialog>
  );
}
