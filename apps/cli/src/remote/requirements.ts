import type { Estimate } from '@motorlife/domain';
import { requirementBound } from '@motorlife/export/content';
import { message, type Language, type Message, type WordedMessage } from '@motorlife/messages';
import { asMessage, type Client } from './client.ts';

const REQUIREMENTS = `query($id: ID!) { fit(id: $id) { timeUnit requirements { percent life unit confidence mode
  result { verdict barredBy life estimate lower upper }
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
  const { result, cautions, whyNoResult, ...requirement } = asked;
  if (result?.verdict === 'MET') return [];
  const reasons = whyNoResult ? [whyNoResult] : cautions;
  return [
    message('requirement_not_met', {
      ...requirement,
      missed: result?.verdict === 'MISSED',
      bound: result && boundOf(asked, result, timeUnit),
    }),
    ...reasons.map(asMessage),
  ];
}

/**
 * Why a fit does not meet its design's requirements; nothing if it does. Its own result cannot tell, since that lacks
 * the requirements on single modes, and those in a unit that it has no equivalent for.
 */
export async function unmetRequirements(client: Client, fitId: string): Promise<Message[]> {
  const { timeUnit, requirements } = await client.ask<{ timeUnit: string; requirements: Requirement[] }>(REQUIREMENTS, {
    id: fitId,
  });
  if (requirements.length === 0) return [message('no_target_to_require', {})];
  return requirements.flatMap((requirement) => whyUnmet(requirement, timeUnit));
}
