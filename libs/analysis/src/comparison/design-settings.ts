import { designShapesOf, splitPair, stressesOf, type ComparisonSettings, type Settings } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import { settingsOfMode } from '../kinds/modes/mode-method.ts';
import { isSameColumn } from '../records/column-names.ts';
import { NO_SHAPE } from '../settings/models.ts';
import type { LabelledSet } from './design.ts';

const MOST_LISTED = 20;

/** With `mode`, settings that have a model for each mode compare that one under its own model. */
function ofComparedMode(settings: Settings): Settings {
  const { analysis, mode } = settings;
  if (analysis !== 'modes' || mode === undefined) return settings;
  const own = settingsOfMode(settings, mode);
  const isOwn = (pair: string) => stressesOf(own).some(({ column }) => isSameColumn(column, splitPair(pair).key));
  return { ...own, use: own.use?.filter(isOwn) };
}

/** Each design with the settings that it is fitted under. It refuses a β that is given for no design, or twice. */
export function withOwnSettings(
  designs: readonly LabelledSet[],
  common: Settings,
  comparison: ComparisonSettings,
): Required<LabelledSet>[] {
  const labels = designs.map(({ label }) => label.normalize());
  const shapes = designShapesOf(comparison).map(({ label, model }) => ({ label: label.normalize(), model }));
  for (const [index, { label }] of shapes.entries()) {
    if (!labels.includes(label)) throw refusal('shape_of_no_design', { label, designs: labels.slice(0, MOST_LISTED) });
    if (shapes.slice(0, index).some((other) => other.label === label)) throw refusal('shape_of_twice', { label });
  }
  return designs.map((design, index) => {
    const settings = ofComparedMode(design.settings ?? common);
    const assumed = shapes.find(({ label }) => label === labels[index])?.model;
    if (assumed && settings.modes) throw refusal('settings_conflict', { first: '--shape-of', second: '--modes' });
    return { ...design, settings: assumed ? { ...settings, ...NO_SHAPE, ...assumed } : settings };
  });
}
