import { FORMAT, GENESIS } from './chain.ts';
import type { Change, Entry, ExportedLine, Head, Sha256 } from './chain.ts';

export type ChainProblem =
  | { readonly code: 'entry_unreadable'; readonly params: { readonly place: number } }
  | { readonly code: 'entries_missing'; readonly params: { readonly from: number; readonly to: number } }
  | { readonly code: 'trail_cut'; readonly params: { readonly sequence: number; readonly last: number } }
  | {
      readonly code:
        | 'entry_changed'
        | 'entry_details_changed'
        | 'entry_link_broken'
        | 'entry_out_of_order'
        | 'entry_repeated'
        | 'entry_format_unknown'
        | 'checkpoint_differs';
      readonly params: { readonly sequence: number };
    };

/** A line that has been read. `change` is null if its details were left out, or are not those that it names. */
export interface CheckedLine extends Head {
  readonly at: string;
  readonly change: Change | null;
}

/** Null for a text that is not JSON. */
export function parsed(text: unknown): Readonly<Record<string, unknown>> | null {
  try {
    return typeof text === 'string' ? Object(JSON.parse(text)) : null;
  } catch {
    return null;
  }
}

export function changeOf(details: string): Change | null {
  const change = parsed(details);
  const isWhole = typeof change?.action === 'string' && change.actor && typeof change.records === 'object';
  return isWhole && change.records ? (change as unknown as Change) : null;
}

/** Checks lines one by one, in constant memory. It goes on past a problem, so that each is named once. */
export class ChainCheck {
  /** The highest entry so far. */
  head: Head = GENESIS;
  lines = 0;
  private gaps: [from: number, to: number][] = [];

  constructor(
    private readonly sha256: Sha256,
    private readonly report: (problem: ChainProblem) => void,
    private readonly checkpoints: readonly Head[] = [],
  ) {}

  /** @param place its line in a file, or its key in a database, if that is not simply the next */
  take(line: Partial<ExportedLine> | null, place = this.lines + 1): CheckedLine | null {
    this.lines++;
    const entry = parsed(line?.entry) as Entry | null;
    if (!entry || typeof line?.hash !== 'string' || !Number.isSafeInteger(entry.sequence)) {
      this.report({ code: 'entry_unreadable', params: { place } });
      return null;
    }
    const { hash, details = null } = line;
    const { sequence } = entry;
    const params = { sequence };
    if (this.sha256(line.entry!) !== hash) this.report({ code: 'entry_changed', params });
    else if (entry.format !== FORMAT) this.report({ code: 'entry_format_unknown', params });
    const isSealed = typeof details === 'string' && this.sha256(details) === entry.details_sha256;
    const change = isSealed ? changeOf(details) : null;
    if (details !== null && !change) this.report({ code: 'entry_details_changed', params });
    if (this.checkpoints.some((kept) => kept.sequence === sequence && kept.hash !== hash))
      this.report({ code: 'checkpoint_differs', params });
    this.link({ sequence, hash }, entry.previous);
    return { sequence, hash, at: entry.at, change };
  }

  /** To be called after the last line. */
  end(): void {
    for (const [from, to] of this.gaps) this.report({ code: 'entries_missing', params: { from, to } });
    const last = this.head.sequence;
    for (const { sequence } of this.checkpoints)
      if (sequence > last) this.report({ code: 'trail_cut', params: { sequence, last } });
  }

  private link({ sequence, hash }: Head, previous: string): void {
    const next = this.head.sequence + 1;
    const params = { sequence };
    if (sequence === next && previous !== this.head.hash) this.report({ code: 'entry_link_broken', params });
    if (sequence > next) this.gaps.push([next, sequence - 1]);
    if (sequence >= next) return void (this.head = { sequence, hash });

    const gap = this.gaps.find(([from, to]) => from <= sequence && sequence <= to);
    this.report({ code: gap ? 'entry_out_of_order' : 'entry_repeated', params });
    const split = ([from, to]: [number, number]): [number, number][] => [
      [from, sequence - 1],
      [sequence + 1, to],
    ];
    this.gaps = this.gaps.flatMap((one) => (one === gap ? split(one) : [one])).filter(([from, to]) => from <= to);
  }
}
