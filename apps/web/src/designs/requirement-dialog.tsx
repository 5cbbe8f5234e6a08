import { graphql } from '../api/graphql.ts';
import { useAsk } from '../api/queries.ts';
import { mutate } from '../api/request.ts';
import { modeOptions } from '../analysis/modes.ts';
import { changedFrom } from '../forms/changed.ts';
import { FormDialog } from '../forms/dialog.tsx';
import type { Closes } from '../forms/dialog.tsx';
import { NumberField, SelectField, TextField } from '../forms/fields.tsx';
import type { Typed } from '../forms/form.tsx';
import { numberText, percentText, readPercent } from '../forms/numbers.ts';
import { Loaded } from '../parts/loaded.tsx';
import { useLanguage, useWords } from '../shell/language.ts';
import { CreateRequirement, UpdateRequirement } from './operations.ts';
import type { Design, Requirement } from './operations.ts';
import { requirementWords } from './requirement-words.ts';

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
  design,
  requirement,
  onClose,
}: Closes & { design: Design; requirement?: Requirement }) {
  const words = useWords(requirementWords);
  const timeUnit = design.referenceDataset?.timeUnit;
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
    if (!requirement) return mutate(CreateRequirement, { designId: design.id, input });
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
        <ModeField designId={design.id} mode={start.mode ?? ''} />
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
