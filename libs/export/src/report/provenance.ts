import type { Origin, Provenance } from '@motorlife/domain';
import type { Language } from '@motorlife/messages';
import { carriageLabels, reportLabels } from '@motorlife/messages/labels';
import { table } from '../content/blocks.ts';
import { tableMarkup, titled } from './blocks.ts';
import { markup, type Markup } from './markup.ts';

const MOST_FILES = 300;

/** What it takes to get the same numbers again: each file's hash, the version and the settings. */
export function provenanceMarkup(
  inputs: readonly Origin[],
  missions: readonly Origin[],
  { version, settings }: Pick<Provenance, 'version' | 'settings'>,
  language: Language,
  isStored: boolean,
): Markup {
  const words = reportLabels[language];
  const rows = inputs.slice(0, MOST_FILES).map(({ name, sha256 }) => [name, sha256]);
  rows.push(...missions.map(({ name, sha256 }) => [`${name} (${carriageLabels[language].mission})`, sha256]));
  const entries = Object.entries(settings).filter(
    ([, value]) => value !== undefined && !(Array.isArray(value) && value.length === 0),
  );
  const json = `{${entries.map(([key, value]) => `"${key}":${JSON.stringify(value)}`).join(', ')}}`;
  return titled(
    words.provenance,
    [
      inputs.length > MOST_FILES && markup`<p class="note">${words.firstFiles(MOST_FILES, inputs.length)}</p>`,
      rows.length > 0 && tableMarkup(table([words.file, 'SHA-256'], rows, [0, 1]), 'hashes'),
      markup`<dl><dt>${words.version}</dt><dd>Motorlife ${version}</dd><dt>${words.settings}</dt><dd><code>${json}</code></dd></dl>`,
      markup`<p class="note">${isStored ? words.reproduceStored : words.reproduce}</p>`,
    ],
    rows.length < 8,
  );
}
