import { readShapeRange, SETTINGS, type AnalysisResult } from '@motorlife/domain';
import { SelectField } from '../../shared/forms/fields.tsx';
import { SmallButton } from '../../shared/parts/buttons.tsx';
import { SettingField } from '../../shared/settings/fields.tsx';
import { currentLanguage } from '../../shared/words/language.ts';
import { choiceOptions, settingName } from '../../shared/words/setting-names.ts';
import type { AnalysisDataset } from './dataset.ts';
import type { AnalysisDraft } from './draft.ts';
import { isLifeSet, NO_LIFE, type LifeDraft } from './model-draft.ts';
import { modelWords } from './model-words.ts';
import { offeredProps } from './offered-props.ts';
import { lacksFailures, obstacleTo } from './offers.ts';
import { rangeFrom } from './predecessor-shape.ts';
import { analysisWords } from './words.ts';

interface Props {
  /** That of the analysis, or `draftOfMode`. */
  readonly draft: AnalysisDraft;
  readonly dataset: AnalysisDataset;
  readonly onChange: (change: Partial<LifeDraft>) => void;
  /** Only the fields of the analysis itself take the refusals that name their settings. */
  readonly isOfMode?: boolean;
  /** For a mode: whether the analysis has a distribution or a β, which the mode takes unless it has its own. */
  readonly canInherit?: boolean;
}

function DistributionField({ draft, dataset, onChange, isOfMode, canInherit }: Props) {
  const distribution = draft.distribution || 'weibull';
  const { barred, description } = offeredProps('distribution', draft, dataset);
  function choose(choice: string) {
    if (choice === '') return onChange(NO_LIFE);
    // Where nothing is inherited, the Weibull goes without saying.
    onChange({ distribution: choice === 'weibull' && !canInherit ? '' : choice });
  }
  return (
    <SelectField
      name={isOfMode ? undefined : 'distribution'}
      label={settingName('distribution')}
      description={
        SETTINGS.distribution.type.choices![distribution]!.note?.[currentLanguage()] ??
        (isOfMode ? undefined : description)
      }
      options={[
        ...(canInherit ? [['', modelWords.asOtherModes] as const] : []),
        ...choiceOptions(SETTINGS.distribution),
      ]}
      barred={barred}
      value={canInherit && !isLifeSet(draft) ? '' : distribution}
      onChange={choose}
    />
  );
}

function PredecessorButton({ draft, dataset, onChange }: Props) {
  const { predecessor } = dataset.design;
  if (!predecessor?.headlineFit || obstacleTo('shape_range', 'any', { ...draft, shape: '' }, dataset)) return null;
  const mode = (draft.analysis !== 'modes' && draft.mode.trim()) || null;
  const range = rangeFrom(predecessor.headlineFit.result as AnalysisResult, mode);
  if (range === undefined || range === draft.shape_range) return null;
  return (
    <div className="row">
      <SmallButton className="wraps" onClick={() => onChange({ shape: '', shape_range: range })}>
        {modelWords.takeRange(predecessor.name, range)}
      </SmallButton>
    </div>
  );
}

/** The distribution of one model, and what is known of its β. A model without a β has no fields for it. */
export function LifeFields(props: Props) {
  const { draft, dataset, isOfMode, canInherit } = props;
  const obstacle = obstacleTo('shape', 'any', draft, dataset);
  const hasShape = obstacle === undefined && !(canInherit && !isLifeSet(draft));
  const isLeftToModes = draft.modes.length > 0 && draft.modes.every(isLifeSet);
  const needsShape = lacksFailures(draft, dataset) && !isLeftToModes && draft.shape_range.trim() === '';
  const isRange = draft.shape_range.trim() === '' || readShapeRange(draft.shape_range) !== undefined;
  // An emptied β must not turn the mode's own Weibull into an inherited model while it is being typed.
  const onChange = (change: Partial<LifeDraft>) =>
    props.onChange(canInherit ? { ...change, distribution: 'weibull' } : change);
  const field = (key: 'shape' | 'shape_range') => ({
    name: isOfMode ? undefined : key,
    value: draft[key],
    onChange: (text: string) => onChange({ [key]: text }),
    ...(isOfMode && { description: undefined }),
  });
  return (
    <>
      <div className="fields thirds">
        <DistributionField {...props} />
        {hasShape && (
          <>
            <SettingField
              of={SETTINGS.shape}
              {...field('shape')}
              {...(needsShape && { required: true, description: analysisWords.needsShape })}
            />
            <SettingField
              of={SETTINGS.shape_range}
              placeholder={modelWords.rangeExample}
              problem={!isRange && modelWords.notRange}
              {...field('shape_range')}
              {...offeredProps('shape_range', draft, dataset)}
            />
          </>
        )}
      </div>
      {hasShape && <PredecessorButton {...props} onChange={onChange} />}
    </>
  );
}
