import { once } from 'node:events';
import { wrap } from '@motorlife/export';
import { formatList, word, type Language, type Message } from '@motorlife/messages';
import type { Progress } from '@motorlife/runner';

const WORDS = {
  en: {
    warning: 'Warning',
    error: 'Error',
    reading: 'Reading',
    simulating: 'Simulating',
    fitting: 'Fitting',
    wrote: 'Wrote to',
  },
  ko: {
    warning: '경고',
    error: '오류',
    reading: '읽는 중',
    simulating: '모의실험 중',
    fitting: '적합 중',
    wrote: '저장 위치',
  },
} as const;
const MOST_COLUMNS = 100;
const INDENT = '  ';
const BAR_CELLS = 30;
const FIRST_DRAW_MS = 300;
const REDRAW_MS = 100;

/** A name from a file must not move the cursor or change colours. */
const printable = (text: string): string => text.replace(/\p{Cc}/gu, ' ');

const withLineEnd = (text: string): string => (text.endsWith('\n') ? text : `${text}\n`);

/** Results go to standard output; warnings, errors and progress to standard error. */
export class Terminal {
  language: Language = 'en';
  private nextDraw = performance.now() + FIRST_DRAW_MS;
  private isBarShown = false;

  async print(content: string | Iterable<string>): Promise<void> {
    this.clearBar();
    const pieces = typeof content === 'string' ? [withLineEnd(content)] : content;
    for (const piece of pieces) {
      const hasRoom = process.stdout.write(piece);
      if (!hasRoom) await once(process.stdout, 'drain');
    }
  }

  say(...messages: Message[]): Promise<void> {
    const lines = messages.flatMap((message) => word(message, this.language).message.split('\n'));
    return this.print(`${lines.map(printable).join('\n')}\n`);
  }

  note(text: string): void {
    this.clearBar();
    process.stderr.write(withLineEnd(text));
  }

  /** @param about the items of a batch that it concerns */
  report(level: 'warning' | 'error', message: Message, about?: string): void {
    const subject = about === undefined ? '' : `${about}: `;
    const text = printable(
      `${WORDS[this.language][level]} [${message.code}] ${subject}${word(message, this.language).message}`,
    );
    // In a log or a pipe, a message stays one line, for grep.
    if (!process.stderr.isTTY) return this.note(text);
    const columns = Math.min(process.stderr.columns || MOST_COLUMNS, MOST_COLUMNS);
    this.note(`\n${wrap(text, columns - INDENT.length).join(`\n${INDENT}`)}`);
  }

  /** The line above an item of a batch. */
  heading(label: string): string {
    return `▶ ${printable(label)}`;
  }

  wrote(folder: string, names: readonly string[]): void {
    this.note(printable(`${WORDS[this.language].wrote} ${folder}: ${formatList(names)}`));
  }

  readonly progress = ({ stage, done, total }: Progress): void => {
    if (performance.now() < this.nextDraw || !process.stderr.isTTY) return;
    this.nextDraw = performance.now() + REDRAW_MS;
    const share = Math.min(1, done / total);
    const bar = '█'.repeat(Math.round(share * BAR_CELLS)).padEnd(BAR_CELLS, '░');
    process.stderr.write(`\r${WORDS[this.language][stage]} ${bar} ${Math.floor(100 * share)}%\x1b[K`);
    this.isBarShown = true;
  };

  private clearBar(): void {
    if (this.isBarShown) process.stderr.write('\r\x1b[K');
    this.isBarShown = false;
  }
}
