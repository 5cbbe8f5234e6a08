import { tidy } from '@motorlife/messages';
import type { Language } from '@motorlife/messages';
import { custodyLabels } from '@motorlife/messages/labels';
import { facts, paragraph, section, table } from './blocks.ts';
import type { Block, Fact, Section } from './blocks.ts';

const MOST_AMENDMENTS = 300;

interface Deed {
  readonly actor: { readonly name: string; readonly token: { readonly name: string } | null };
  /** ISO 8601, in UTC. */
  readonly at: string;
}

/** Something that a person did to a fit's data. `before` and `after` are as the audit trail has them. */
export interface Amendment extends Deed {
  readonly subject: 'failure_record' | 'motor_event' | 'test_run' | 'file';
  readonly action: 'added' | 'corrected' | 'excluded' | 'restored' | 'removed' | 'replaced';
  readonly motor: string | null;
  readonly file: string | null;
  readonly line: number | null;
  readonly before: object | null;
  readonly after: object;
  readonly reason: string | null;
}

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
type Fields = Partial<Record<keyof Words['fields'], unknown>>;

function valueText(field: string, value: unknown, timeUnit: string, words: Words): string {
  if (value === null || value === undefined) return '–';
  if (typeof value === 'boolean') return value ? words.yes : words.no;
  if (field === 'status') return words.states[value as keyof Words['states']];
  if (field === 'event') return words.events[value as keyof Words['events']];
  if (typeof value !== 'number') return typeof value === 'string' ? value : JSON.stringify(value);
  const unit = field === 'temperature' ? ' °C' : field === 'count' ? '' : ` ${timeUnit}`;
  return `${tidy(value)}${unit}`;
}

/** Such as "M07: corrected time 16 h → 18.25 h". */
export function amendmentText(amendment: Amendment, recordUnit: string, language: Language): string {
  const words = custodyLabels[language];
  const { subject, action, motor, file, line } = amendment;
  const [before, after] = [amendment.before ?? {}, amendment.after] as [Fields, Fields];
  const text = (field: keyof Fields, of = after) =>
    valueText(field, of[field], subject === 'motor_event' ? 'h' : recordUnit, words);
  const or = (field: keyof Fields, blank: string) => (after[field] === null ? blank : text(field));
  const source = file !== null && line !== null ? words.atLine(file, line) : file;
  const name = motor !== null && source !== null ? `${motor} (${source})` : (motor ?? source ?? words.enteredRecord);
  if (subject === 'file') {
    const { revisedRows = 0 } = after as { revisedRows?: number };
    const done = words.fileActions[action as keyof Words['fileActions']];
    return `${name}: ${done}${revisedRows > 0 ? words.withRevised(revisedRows) : ''}`;
  }
  const changes = (Object.keys(words.fields) as (keyof Fields)[])
    .filter((field) => JSON.stringify(before[field]) !== JSON.stringify(after[field]))
    .map((field) => `${words.fields[field]} ${text(field, before)} → ${text(field)}`);
  const state = (): string => {
    if (subject === 'failure_record')
      return words.at(text('status'), text('time')) + (after.count === 1 ? '' : ` × ${text('count')}`);
    if (after.event !== 'ignore') return words.at(text('event'), or('time', words.lastSample));
    return `${text('event')}: ${or('channel', words.allChannels)}, ${or('time', words.start)} – ${or('until', words.end)}`;
  };
  return `${name}: ${words.actions[action as keyof Words['actions']](action === 'corrected' ? changes.join(', ') : state())}`;
}

const whoText = ({ actor: { name, token } }: Deed, words: Words): string =>
  token && token.name !== name ? words.withToken(name, token.name) : name;
const whenText = ({ at }: Deed): string => at.slice(0, 16).replace('T', ' ');

/** What a reader must know before the numbers. */
export function custodyCautions({ reviews, isStale }: Custody, language: Language): Block[] {
  const [words, last] = [custodyLabels[language], reviews.at(-1)];
  const texts = [last?.decision === 'withdrawn' && words.withdrawn(last.reason), isStale && words.stale];
  return texts.flatMap((text) => (text ? { kind: 'caution', text } : []));
}

export function custodyFacts({ reviews, amendments }: Custody, language: Language): Fact[] {
  const [words, last] = [custodyLabels[language], reviews.at(-1)];
  const status = last
    ? `${words.statuses[last.decision]}: ${whoText(last, words)}, ${whenText(last)} UTC`
    : words.statuses.draft;
  const amended: Fact[] = amendments.length > 0 ? [[words.amendments, words.amendmentCount(amendments.length)]] : [];
  return [[words.status, status], ...amended];
}

export function amendmentsSection({ amendments }: Custody, timeUnit: string, language: Language): Section {
  const words = custodyLabels[language];
  if (amendments.length === 0) return section(words.amendments, paragraph(words.noAmendments));
  // A long file of events must not crowd out the one exclusion.
  const isImported = ({ action, file }: Amendment) => Number(action === 'added' && file !== null);
  const rows = amendments
    .toSorted((a, b) => isImported(a) - isImported(b))
    .slice(0, MOST_AMENDMENTS)
    .map((one) => [amendmentText(one, timeUnit, language), one.reason ?? '–', whoText(one, words), whenText(one)]);
  const note =
    rows.length < amendments.length ? [paragraph(words.firstAmendments(rows.length, amendments.length))] : [];
  return section(words.amendments, ...note, table([words.what, words.why, words.who, words.when], rows, [0, 1, 2]));
}

export function custodySection(custody: Custody, language: Language): Section {
  const words = custodyLabels[language];
  const { fitId, datasetVersion, made, checkpoint, reviews } = custody;
  const rows = reviews.map((review) => [
    words.statuses[review.decision],
    review.reason + (review.acknowledged.length > 0 ? ` (${words.acknowledged(review.acknowledged.join(', '))})` : ''),
    whoText(review, words),
    whenText(review),
  ]);
  return section(
    words.title,
    ...(rows.length > 0 ? [table([words.decision, words.why, words.who, words.when], rows, [0, 1, 2])] : []),
    facts([
      [words.fit, words.ofVersion(fitId, datasetVersion)],
      [words.madeBy, `${whoText(made, words)}, ${whenText(made)} UTC`],
      [words.checkpoint, checkpoint ?? '–'],
    ]),
    paragraph(words.keepCheckpoint),
  );
}
