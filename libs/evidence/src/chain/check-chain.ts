import { message, type Message } from '@motorlife/messages';
import { FORMAT, GENESIS, type Change, type Entry, type ExportedLine, type Head } from './chain.ts';
import { changeOf, parseObject } from './changes.ts';
import { sha256 } from './sha256.ts';

/** A line that has been read. `change` is null if its details were left out, or are not those that it names. */
export interface CheckedLine extends Head {
  readonly at: string;
  readonly change: Change | null;
}

type Gap = readonly [from: number, to: number];

/** Checks lines one by one, in constant memory. It goes on past a problem, so that each is named once. */
export class ChainCheck {
  /** The highest entry so far. */
  head: Head = GENESIS;
  lines = 0;
  private gaps: Gap[] = [];

  constructor(
    private readonly report: (problem: Message) => void,
    private readonly checkpoints: readonly Head[],
  ) {}

  /**
   * Returns null for a line that cannot be read.
   * @param place its line number in a file, or its key in a database
   */
  take(line: Partial<ExportedLine> | null, place: number): CheckedLine | null {
    this.lines++;
    const entry = parseObject(line?.entry) as Entry | null;
    if (!entry || typeof line?.hash !== 'string' || !Number.isSafeInteger(entry.sequence)) {
      this.report(message('entry_unreadable', { place }));
      return null;
    }
    const { hash, details = null } = line;
    const { sequence } = entry;
    if (sha256(line.entry!) !== hash) this.report(message('entry_changed', { sequence }));
    else if (entry.format !== FORMAT) this.report(message('entry_format_unknown', { sequence }));

    const isSealed = typeof details === 'string' && sha256(details) === entry.details_sha256;
    const change = isSealed ? changeOf(details) : null;
    if (details !== null && !change) this.report(message('entry_details_changed', { sequence }));
    if (this.checkpoints.some((checkpoint) => checkpoint.sequence === sequence && checkpoint.hash !== hash))
      this.report(message('checkpoint_differs', { sequence }));

    if (sequence > this.head.sequence) this.advance({ sequence, hash }, entry.previous);
    else this.takeLate(sequence);
    return { sequence, hash, at: entry.at, change };
  }

  /** Reports what only the last line can show. */
  end(): void {
    for (const [from, to] of this.gaps) this.report(message('entries_missing', { from, to }));
    const last = this.head.sequence;
    for (const { sequence } of this.checkpoints)
      if (sequence > last) this.report(message('trail_cut', { sequence, last }));
  }

  private advance(head: Head, previous: string): void {
    const { sequence } = head;
    const expected = this.head.sequence + 1;
    if (sequence > expected) this.gaps.push([expected, sequence - 1]);
    else if (previous !== this.head.hash) this.report(message('entry_link_broken', { sequence }));
    this.head = head;
  }

  /** An entry that is not past the head either fills a place in a gap, or is there twice. */
  private takeLate(sequence: number): void {
    const index = this.gaps.findIndex(([from, to]) => from <= sequence && sequence <= to);
    if (index === -1) return this.report(message('entry_repeated', { sequence }));
    this.report(message('entry_out_of_order', { sequence }));
    const [from, to] = this.gaps[index]!;
    const before: Gap = [from, sequence - 1];
    const after: Gap = [sequence + 1, to];
    this.gaps = this.gaps.toSpliced(index, 1, before, after).filter(([first, last]) => first <= last);
  }
}
