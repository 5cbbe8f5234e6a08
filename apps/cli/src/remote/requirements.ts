import type { Estimate } from '@motorlife/domain';
import { requirementBound } from '@motorlife/export/content';
import { message, type Language, type Message, type WordedMessage } from '@motorlife/messages';
import { asMessage, type Client } from './client.ts';

const REQUIREMENTS = `query($id: ID!) { fit(id: $id) { timeUnit requirements { percent life unit confidence mode
  mission { name }  result { verdict barredBy life estimate lower upper }
  cautions { code params message } whyNoResult { code params message } } } }`;

const VERDICTS = { MET: 'met', MISSED: 'missed', NOT_SHOWN: 'not_shown' } as const;

interface Judgement extends Estimate {
  readonly verdict: keyof typeof VERDICTS;
  readonly barredBy: readonly string[];
  readonly life: number;
}

interface Requirement {
  readonly percent: number;
  readonly life: number;
  readonly unit: string;
  readonly confidence: number;
  readonly mode: string | null;
  readonly mission: { readonly name: string } | null;
  readonly result: Judgement | null;
  readonly cautions: readonly WordedMessage[];
  readonly whyNoResult: WordedMessage | null;
}

function boundOf(requirement: Requirement, result: Judgement, timeUnit: string) {
  const judged = {
    ...result,
    percent: requirement.percent,
    verdict: VERDICTS[result.verdict],
    barred_by: result.barredBy,
  };
  const inLanguage = (language: Language) => requirementBound(requirement, judged, timeUnit, language);
  return { en: inLanguage('en'), ko: inLanguage('ko') };
}

function whyUnmet(asked: Requirement, timeUnit: string): Message[] {
  const { result, cautions, whyNoResult, mission, ...requirement } = asked;
  if (result?.verdict === 'MET') return [];
  const reasons = whyNoResult ? [whyNoResult] : cautions;
  return [
    message('requirement_not_met', {
      ...requirement,
      mission: mission?.name ?? null,
      missed: result?.verdict === 'MISSED',
      bound: result && boundOf(asked, result, timeUnit),
    }),
    ...reasons.map(asMessage),
  ];
}

/**
 * Why a fit does not meet its design's requirements, and what to know of those that it meets. Its own result cannot tell,
 * since that lacks the requirements on single modes, under other missions, and in a unit that it has no equivalent for.
 */
export async function judgeRequirements(
  client: Client,
  fitId: string,
): Promise<Record<'reasons' | 'cautions', Message[]>> {
  const { timeUnit, requirements } = await client.ask<{ timeUnit: string; requirements: Requirement[] }>(REQUIREMENTS, {
    id: fitId,
  });
  if (requirements.length === 0) return { reasons: [message('no_target_to_require', {})], cautions: [] };
  const met = requirements.filter(({ result }) => result?.verdict === 'MET');
  return {
    reasons: requirements.flatMap((requirement) => whyUnmet(requirement, timeUnit)),
    cautions: met.flatMap(({ cautions }) => cautions.map(asMessage)),
  };
}
