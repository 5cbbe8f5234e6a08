import { graphql } from '../../shared/api/graphql.ts';
import { useAsk } from '../../shared/api/queries.ts';
import { mutate } from '../../shared/api/request.ts';
import { changedFrom } from '../../shared/forms/changed.ts';
import { FormDialog } from '../../shared/forms/dialog.tsx';
import type { Closes } from '../../shared/forms/dialog.tsx';
import { NumberField, SelectField, TextField } from '../../shared/forms/fields.tsx';
import type { Typed } from '../../shared/forms/form.tsx';
import { numberText, percentText, readPercent } from '../../shared/forms/numbers.ts';
import { Loaded } from '../../shared/parts/loaded.tsx';
import { useLanguage, useWords } from '../../shared/words/language.ts';
import { modeOptions } from '../criteria/failure-modes.ts';
import type { Requirement } from './requirement.ts';
import { requirementWords } from './words.ts';

const CreateRequirement = graphql(`
  mutation CreateRequirement($designId: ID!, $input: RequirementInput!) {
    requirementCreate(designId: $designId, input: $input) {
      userErrors {
        message
      }
    }
  }
`);

const UpdateRequirement = graphql(`
  mutation UpdateRequirement($id: ID!, $change: RequirementChangeInput!) {
    requirementUpdate(id: $id, change: $change) {
      userErrors {
        message
      }
    }
  }
`);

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

/** Before there are data, there is no list to choose from. */
function ModeField({ designId, mode }: { designId: string; mode: string }) {
  const words = useWords(requirementWords);
  const language = useLanguage();
  return (
    <Loaded query={useAsk(DesignModes, { id: designId })} height={60}>
      {({ design }) => {
        const dataset = design?.referenceDataset;
        const hasLogs = Boolean(dataset?.loggedMotors.totalCount);
        const options = modeOptions({ named: dataset?.failureModes ?? [], hasLogs, chosen: mode }, language);
        const field = { name: 'mode', label: words.mode, defaultValue: mode };
        if (options.length === 0) return <TextField {...field} placeholder={words.allModes} />;
        return <SelectField {...field} options={[['', words.allModes], ...options]} />;
      }}
    </Loaded>
  );
}

/** Adds a requirement to a design, or changes the one that is given. */
export function RequirementDialog({
  designId,
  timeUnit,
  requirement,
  onClose,
}: Closes & { designId: string; timeUnit: string | undefined; requirement?: Requirement }) {
  const words = useWords(requirementWords);
  const start = requirement ?? {
    reliability: 0.9,
    life: null,
    unit: timeUnit ?? 'h',
    confidence: 0.9,
    mode: null,
    reference: null,
  };

  function send(typed: Typed) {
    const input = {
      reliability: readPercent(typed.text('reliability'))!,
      life: typed.number('life')!,
      unit: typed.text('unit'),
      confidence: readPercent(typed.text('confidence'))!,
      // The field is missing while its list is on the way.
      mode: typed.data.has('mode') ? typed.optional('mode') : start.mode,
      reference: typed.optional('reference'),
    };
    if (!requirement) return mutate(CreateRequirement, { designId, input });
    return mutate(UpdateRequirement, { id: requirement.id, change: changedFrom(requirement, input) });
  }
  return (
    <FormDialog
      title={requirement ? words.edit : words.add}
      note={requirement && words.editNote}
      size="lg"
      send={send}
      onClose={onClose}
    >
      <div className="fields halves">
        <NumberField
          name="life"
          label={words.life}
          above={0}
          defaultValue={numberText(start.life)}
          data-autofocus
          required
        />
        <TextField
          name="unit"
          label={words.unit}
          description={timeUnit && words.otherUnit(timeUnit)}
          defaultValue={start.unit}
          required
        />
        <NumberField
          name="reliability"
          label={words.reliability}
          description={words.reliabilityNote}
          unit="%"
          min={Math.min(50, 100 * start.reliability)}
          below={100}
          defaultValue={percentText(start.reliability)}
          required
        />
        <NumberField
          name="confidence"
          label={words.confidence}
          unit="%"
          min={50}
          max={99}
          defaultValue={percentText(start.confidence)}
          required
        />
        <ModeField designId={designId} mode={start.mode ?? ''} />
        <TextField
          name="reference"
          label={words.reference}
          description={words.referenceNote}
          defaultValue={start.reference ?? ''}
        />
      </div>
    </FormDialog>
  );
}
