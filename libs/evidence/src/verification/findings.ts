import type { Message } from '@motorlife/messages';

const MOST_KEPT = 100;

/** The first problems of a check, and how many there are. */
export class Findings {
  private readonly first: Message[] = [];
  private count = 0;

  readonly add = (problem: Message): void => {
    if (this.count < MOST_KEPT) this.first.push(problem);
    this.count++;
  };

  get summary() {
    return { intact: this.count === 0, findings: this.first, problemCount: this.count };
  }
}
