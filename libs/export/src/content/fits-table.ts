import type { Estimate, LabelledResult } from '@motorlife/domain';
import { formatCount } from '@motorlife/messages';
import { modeLabels } from '@motorlife/messages/labels';
import { table, type Table } from './blocks.ts';
import { formatShape, NOTHING } from './numbers.ts';
import type { Voice } from './voice.ts';

/** The counts and parameters of several fits, a row for each. */
export function parametersTable(heading: string, fits: readonly LabelledResult[], voice: Voice): Table {
  const { words } = voice;
  const { pattern, patterns } = modeLabels[voice.language];
  const isAssumed = fits[0]!.result.provenance.settings.shape !== undefined;
  const shapeCells = (shape: Estimate) => voice.cells(shape, formatShape).slice(0, isAssumed ? 1 : undefined);
  const shapeHead = isAssumed ? [`β (${words.assumed})`] : voice.head('β');
  const head = [heading, words.units, words.failures, ...shapeHead, 'η', words.correlation, pattern];
  const rows = fits.map(({ label, result: { sample, shape, scale, correlation, failure_pattern } }) => [
    label,
    formatCount(sample.units),
    formatCount(sample.failures),
    ...shapeCells(shape),
    scale.estimate === null ? NOTHING : voice.life(scale.estimate),
    correlation?.toFixed(3) ?? NOTHING,
    isAssumed ? words.assumed : failure_pattern === null ? NOTHING : patterns[failure_pattern],
  ]);
  return table(head, rows, [0, head.length - 1]);
}
