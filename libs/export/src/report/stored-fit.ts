import type { Result, TargetResult } from '@motorlife/domain';
import { say, type Audience, type Language, type Message, type Voice } from '@motorlife/messages';
import { barReasons, scopeLabels, storedMissionLabels, targetLabels } from '@motorlife/messages/labels';
import { caution, list, paragraph, section, table, type Block, type Section } from '../content/blocks.ts';
import { requirementBound } from '../content/bound.ts';
import { custodyCautions, type Custody } from '../content/custody.ts';
import { formatGiven, formatLevel, formatTarget, NOTHING, withUnit } from '../content/numbers.ts';
import { missionText, underMission, type NamedMission } from '../content/requirement.ts';

interface JudgedRequirement {
  readonly requirement: {
    readonly percent: number;
    readonly life: number;
    readonly unit: string;
    readonly confidence: number;
    readonly mode: string | null;
    readonly reference: string | null;
    readonly mission?: NamedMission & { readonly fileId: string; readonly fileName: string };
  };
  /** In the fit's time unit. */
  readonly result: TargetResult | null;
  /** The warnings that bar its verdict. */
  readonly cautions: readonly Message[];
  readonly whyNoResult: Message | null;
}

/** What a server adds to the report of a fit that it keeps. */
export interface StoredFit extends Custody {
  /** For whom its warnings and advice are worded. By default, for users of the command. */
  readonly audience?: Audience;
  readonly isTrial: boolean;
  /** The requirements that its design has today. */
  readonly requirements: readonly JudgedRequirement[];
}

/** What a reader must know before the numbers. The fit's own target may be met where the design's is not. */
export function storedCautions(fit: StoredFit, language: Language): Block[] {
  const words = scopeLabels[language];
  const unmet = fit.requirements.filter(({ result }) => result?.verdict !== 'met');
  const names = unmet.map((judged) => nameWithLevel(judged, language)).join('; ');
  const cautions = custodyCautions(fit, language);
  if (fit.isTrial) cautions.push(caution(`${words.flags.trial}.`));
  if (unmet.length > 0) cautions.push(caution(words.notAllMet(unmet.length, fit.requirements.length, names)));
  return cautions;
}

/** The verdicts that are about the fit's own lives. One on a single mode, or under another mission, is about others. */
export function verdictsOnLives({ requirements }: StoredFit, { provenance, stress }: Result): TargetResult[] {
  const isOfOneMode = provenance.settings.mode !== undefined;
  return requirements.flatMap(({ requirement: { mode, mission }, result }) => {
    const isUnderOwnConditions = mission === undefined || mission.fileId === stress?.mission.sha256;
    return result && (isOfOneMode || !mode) && isUnderOwnConditions ? result : [];
  });
}

function nameOf({ requirement: { percent, life, unit, mode } }: JudgedRequirement): string {
  return `B${formatGiven(percent)}\u00a0≥\u00a0${withUnit(formatTarget(life), unit)}${mode === null ? '' : ` (${mode})`}`;
}

function nameWithLevel(judged: JudgedRequirement, language: Language): string {
  const { confidence, mission } = judged.requirement;
  return underMission(targetLabels[language].atLevel(nameOf(judged), formatLevel(confidence)), mission, language);
}

/** A name alone would not say what was signed for, since the mission may be revised. */
function missionFiles(requirements: readonly JudgedRequirement[], language: Language): string[] {
  const { file } = storedMissionLabels[language];
  const missions = requirements.flatMap(({ requirement }) => requirement.mission ?? []);
  return [
    ...new Set(missions.map((mission) => file(missionText(mission, language), mission.fileName, mission.fileId))),
  ];
}

export function requirementSections({ requirements }: StoredFit, timeUnit: string, voice: Voice): Section[] {
  const { language } = voice;
  if (requirements.length === 0) return [];
  const words = scopeLabels[language];
  const { verdicts, bound, verdict: verdictHead } = targetLabels[language];
  const rows = requirements.map((judged) => {
    const { requirement, result } = judged;
    const barredBy = result?.barred_by?.length ? ` (${barReasons(result.barred_by, language)})` : '';
    const verdict = result === null ? words.notJudged : verdicts[result.verdict] + barredBy;
    return [
      nameWithLevel(judged, language),
      requirement.reference ?? NOTHING,
      verdict,
      result === null ? NOTHING : requirementBound(requirement, result, timeUnit, language),
    ];
  });
  const reasons = requirements.flatMap((judged) =>
    (judged.whyNoResult ? [judged.whyNoResult] : judged.cautions).map((why) => `${nameOf(judged)}: ${say(why, voice)}`),
  );
  const head = [words.requirement, words.reference, verdictHead, bound];
  const closing = [words.inForce, ...missionFiles(requirements, language)].join(' ');
  const notes = reasons.length > 0 && list(reasons);
  return [section(words.requirements, table(head, rows, [0, 1, 2, 3]), notes, paragraph(closing))];
}
