import { decidingBound } from '@motorlife/domain';
import { formatLifeUp, formatTarget, requirementBound, withUnit } from '@motorlife/export/figures';
import { barReasons } from '@motorlife/messages/labels/figures';
import { Tag } from '../../shared/parts/notice.tsx';
import { dotted, formatDate } from '../../shared/words/formats.ts';
import { currentLanguage } from '../../shared/words/language.ts';
import { Gauge } from '../fits/gauge.tsx';
import { asItHolds } from '../fits/judged.ts';
import { Verdict } from '../fits/tags.tsx';
import { targetText } from '../fits/target-text.ts';
import { fitWords } from '../fits/words.ts';
import type { JudgedRequirement } from './requirement.ts';
import { requirementWords } from './words.ts';

interface Props {
  readonly requirement: JudgedRequirement;
  /** The unit of the fit that was judged. It is undefined if there is no fit, which the page then explains once. */
  readonly timeUnit: string | undefined;
}

/** These say under which conditions the verdict holds, so they are never folded away. */
const ABOUT_CONDITIONS = [
  'requirement_names_no_mission',
  'requirement_levels_from_fit',
  'mission_revised_since_approval',
];

export function RequirementName({ requirement, timeUnit }: Props) {
  const { result, unit, reference } = requirement;
  const converted =
    result &&
    timeUnit !== undefined &&
    unit !== timeUnit &&
    `= ${withUnit(formatTarget(result.life, decidingBound(asItHolds(result)).value), timeUnit)}`;
  const notes = dotted(converted, reference);
  return (
    <>
      {targetText(requirement)}
      {notes && <small>{notes}</small>}
    </>
  );
}

/** Shows the verdict and what it rests on, or why there is none. */
export function RequirementVerdict({ requirement, timeUnit }: Props) {
  const { result, whyNoResult } = requirement;
  const conditions = requirement.cautions.filter(({ code }) => ABOUT_CONDITIONS.includes(code));
  const cautions = requirement.cautions.filter((caution) => !conditions.includes(caution));
  if (!result || timeUnit === undefined)
    return (
      <>
        <Tag>{requirementWords.noVerdict}</Tag>
        {timeUnit !== undefined && <small>{whyNoResult?.message}</small>}
      </>
    );
  const facts = [
    result.failedBefore && requirementWords.failedBefore(result.failedBefore),
    result.furtherTime && requirementWords.furtherTime(withUnit(formatLifeUp(result.furtherTime), timeUnit)),
    result.shownOn && requirementWords.shownOn(formatDate(result.shownOn, { dateStyle: 'medium', timeZone: 'UTC' })),
  ];
  const bars = result.barredBy.filter((code) => code !== 'fit_stale');
  return (
    <>
      <Verdict {...result} />
      <small className="bound">{requirementBound(requirement, asItHolds(result), timeUnit, currentLanguage())}</small>
      <small>{dotted(...facts)}</small>
      {result.barredBy.includes('fit_stale') && <small>{requirementWords.barredByStale}</small>}
      {conditions.map(({ code, message }) => (
        <small key={code}>{message}</small>
      ))}
      {cautions.length > 0 && (
        <details className="small">
          <summary>
            {bars.length > 0
              ? fitWords.whyBarred(barReasons(bars, currentLanguage()))
              : fitWords.cautions(cautions.length)}
          </summary>
          {cautions.map(({ message }) => (
            <p key={message}>{message}</p>
          ))}
        </details>
      )}
    </>
  );
}

interface ListProps extends Pick<Props, 'timeUnit'> {
  readonly requirements: readonly JudgedRequirement[];
  /** With a colour, a gauge shows how far the fit is from each requirement. */
  readonly colour?: string;
}

export function RequirementVerdicts({ requirements, timeUnit, colour }: ListProps) {
  return (
    <ul className="items requirements">
      {requirements.map((requirement) => (
        <li key={requirement.id}>
          <div>
            <RequirementName requirement={requirement} timeUnit={timeUnit} />
            {colour && requirement.result && (
              <Gauge
                value={requirement.result}
                level={requirement.result.life}
                colour={colour}
                isOverruled={decidingBound(asItHolds(requirement.result)).isOverruled}
              />
            )}
          </div>
          <div>
            <RequirementVerdict requirement={requirement} timeUnit={timeUnit} />
          </div>
        </li>
      ))}
    </ul>
  );
}
