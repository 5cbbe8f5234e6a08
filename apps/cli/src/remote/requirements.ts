import { message, type Message, type WordedMessage } from '@motorlife/messages';
import { asMessage, type Client } from './client.ts';

const REQUIREMENTS = `query($id: ID!) { fit(id: $id) { requirements { percent life unit confidence mode
  result { verdict } cautions { code params message } whyNoResult { code params message } } } }`;

interface Requirement {
  readonly percent: number;
  readonly life: number;
  readonly unit: string;
  readonly confidence: number;
  readonly mode: string | null;
  readonly result: { readonly verdict: 'MET' | 'MISSED' | 'NOT_SHOWN' } | null;
  readonly cautions: readonly WordedMessage[];
  readonly whyNoResult: WordedMessage | null;
}

function whyUnmet({ result, cautions, whyNoResult, ...requirement }: Requirement): Message[] {
  if (result?.verdict === 'MET') return [];
  const reasons = whyNoResult ? [whyNoResult] : cautions;
  return [
    message('requirement_not_met', { ...requirement, missed: result?.verdict === 'MISSED' }),
    ...reasons.map(asMessage),
  ];
}

/**
 * Why a fit does not meet its design's requirements; nothing if it does. Its own result cannot tell, since that lacks
 * the requirements on single modes, and those in a unit that it has no equivalent for.
 */
export async function unmetRequirements(client: Client, fitId: string): Promise<Message[]> {
  const { requirements } = await client.ask<{ requirements: Requirement[] }>(REQUIREMENTS, { id: fitId });
  return requirements.length === 0 ? [message('no_target_to_require', {})] : requirements.flatMap(whyUnmet);
}
