import { printable } from '../text/terminal.ts';

/** HTML that is safe to put in a page. Any plain string is text, and is escaped. */
export class Markup {
  constructor(readonly source: string) {}
}

export type Content = Markup | string | false | null | undefined | readonly Content[];

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (typeof content === 'string') return printable(content).replace(/[&<>"']/g, (character) => ENTITIES[character]!);
  return content ? content.map(sourceOf).join('') : '';
}

/** A template tag that escapes whatever is put into it, unless that is itself markup. */
export const markup = (parts: TemplateStringsArray, ...contents: Content[]): Markup =>
  new Markup(parts.reduce((source, part, i) => source + sourceOf(contents[i - 1]) + part));
