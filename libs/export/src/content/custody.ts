import { say, type Language, type Message, type Voice } from '@motorlife/messages';
import { custodyLabels } from '@motorlife/messages/labels';
import { amendmentText, type Amendment } from './amendments.ts';
import { caution, facts, list, paragraph, section, table, type Block, type Fact, type Section } from './blocks.ts';
import type { Deed } from './deeds.ts';

const MOST_AMENDMENTS = 300;

/** What a server knows of a fit beyond its numbers. */
export interface Custody {
  readonly fitId: string;
  readonly datasetVersion: number;
  readonly isStale: boolean;
  readonly made: Deed;
  readonly checkpoint: string | null;
  readonly reviews: readonly (Deed & {
    readonly decision: 'approved' | 'withdrawn';
    readonly reason: string;
    readonly acknowledged: readonly string[];
  })[];
  readonly amendments: readonly Amendment[];
}

type Words = (typeof custodyLabels)[Language];
const whoText = ({ actor: { name, token } }: Deed, words: Words): string =>
  token && token.name !== name ? words.withToken(name, token.name) : name;
const whenText = ({ at }: Deed): string => at.slice(0, 16).replace('T', ' ');

/** What a reader must know before the numbers. */
export function custodyCautions({ reviews, isStale }: Custody, language: Language): Block[] {
  const words = custodyLabels[language];
  const last = reviews.at(-1);
  const cautions: Block[] = [];
  if (last?.decision === 'withdrawn') cautions.push(caution(words.withdrawn(last.reason)));
  if (isStale) cautions.push(caution(words.stale));
  return cautions;
}

export function custodyFacts({ reviews, amendments }: Custody, language: Language): Fact[] {
  const words = custodyLabels[language];
  const last = reviews.at(-1);
  const status = last
    ? `${words.statuses[last.decision]}: ${whoText(last, words)}, ${whenText(last)} UTC`
    : words.statuses.draft;
  const amended: Fact[] = amendments.length > 0 ? [[words.amendments, words.amendmentCount(amendments.length)]] : [];
  return [[words.status, status], ...amended];
}

export function amendmentsSection({ amendments }: Custody, timeUnit: string, language: Language): Section {
  const words = custodyLabels[language];
  if (amendments.length === 0) return section(words.amendments, paragraph(words.noAmendments));
  // Imported rows go last, so that a long file of events cannot crowd out what a person changed.
  const isImported = ({ action, file }: Amendment) => Number(action === 'added' && file !== null);
  const rows = amendments
    .toSorted((a, b) => isImported(a) - isImported(b))
    .slice(0, MOST_AMENDMENTS)
    .map((deed) => ({ ...deed, actor: { ...deed.actor, name: whoText(deed, words) } }))
    .map((deed) => [amendmentText(deed, timeUnit, language), deed.reason ?? '–', whenText(deed)]);
  const note = rows.length < amendments.length && paragraph(words.firstAmendments(rows.length, amendments.length));
  return section(words.amendments, note, table([words.what, words.why, words.when], rows, [0, 1]));
}

/** What an approver has read, by the first warning of each code. */
function acknowledgedBlocks(review: Custody['reviews'][number], warnings: readonly Message[], voice: Voice): Block[] {
  const read = review.acknowledged.flatMap((code) => warnings.find((warning) => warning.code === code) ?? []);
  if (read.length === 0) return [];
  const lead = custodyLabels[voice.language].acknowledged(review.actor.name, whenText(review));
  return [paragraph(lead), list(read.map((warning) => say(warning, voice)))];
}

/** @param warnings those of the fit */
export function custodySection(custody: Custody, warnings: readonly Message[], voice: Voice): Section {
  const words = custodyLabels[voice.language];
  const { fitId, datasetVersion, made, checkpoint, reviews } = custody;
  const rows = reviews.map((review) => [
    words.statuses[review.decision],
    review.reason,
    whoText(review, words),
    whenText(review),
  ]);
  return section(
    words.title,
    rows.length > 0 && table([words.decision, words.why, words.who, words.when], rows, [0, 1, 2]),
    ...reviews.flatMap((review) => acknowledgedBlocks(review, warnings, voice)),
    facts([
      [words.fit, words.ofVersion(fitId, datasetVersion)],
      [words.madeBy, `${whoText(made, words)}, ${whenText(made)} UTC`],
      [words.checkpoint, checkpoint ?? '–'],
    ]),
    paragraph(words.keepCheckpoint),
  );
}
