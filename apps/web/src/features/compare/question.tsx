import { COMPARISON_SETTINGS } from '@motorlife/domain';
import { formatLevel } from '@motorlife/export/content';
import { ViewSelect } from '../../shared/forms/view-fields.tsx';
import { changeView, useChoice, useView } from '../../shared/url/view.ts';
import { currentLanguage } from '../../shared/words/language.ts';
import { MissionPicker } from '../missions/mission-picker.tsx';
import { takesMission, type Comparable } from '../fits/comparable.ts';
import { compareWords } from './words.ts';

const PERCENTS = ['1', '2', '5', '10', '20', '50'];
const MARGINS = ['0.95', '0.9', '0.85', '0.8', '0.75', '0.7', '0.6', '0.5'];

/** What is asked of the fits, under the names of the query's variables. */
export interface Question {
  readonly percent: number;
  readonly margin: number | null;
  readonly mission: string | null;
}

const canTakeMission = (fits: readonly Comparable[]): boolean => fits.length > 0 && fits.every(takesMission);

/** The question in the URL. Its mission counts only while every fit has stresses to carry it there. */
export function useQuestion(fits: readonly Comparable[]): Question {
  const percent = useChoice('percent', ['10', ...PERCENTS]);
  const margin = useChoice('margin', ['', ...MARGINS]);
  const mission = useView().get('mission');
  return {
    percent: Number(percent),
    margin: margin === '' ? null : Number(margin),
    mission: mission && canTakeMission(fits) ? mission : null,
  };
}

export function QuestionFields({ question, fits }: { question: Question; fits: readonly Comparable[] }) {
  const { label, note } = COMPARISON_SETTINGS.margin;
  const language = currentLanguage();
  return (
    <div className="fields wide">
      <ViewSelect
        param="percent"
        label={compareWords.life}
        options={PERCENTS.map((choice) => [choice, `B${choice}`] as const)}
        value={String(question.percent)}
      />
      <ViewSelect
        param="margin"
        label={label[language]}
        description={note?.[language]}
        options={[['', compareWords.noMargin], ...MARGINS.map((share) => [share, formatLevel(Number(share))] as const)]}
        value={String(question.margin ?? '')}
      />
      {canTakeMission(fits) && (
        <MissionPicker
          none={compareWords.ownService}
          description={compareWords.missionNote}
          value={question.mission ?? ''}
          onChange={(mission) => changeView({ mission })}
        />
      )}
    </div>
  );
}
