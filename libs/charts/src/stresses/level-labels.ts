import { valueIn, type ConditionResult, type LevelUnits } from '@motorlife/domain';
import { formatStress, formatStressSpan } from '@motorlife/messages';

/** Such as "150 °C · 4 kN". A number with no unit is named by its column. */
export function levelsLabel({ levels, spans }: Pick<ConditionResult, 'levels' | 'spans'>, units: LevelUnits): string {
  const entries = Object.entries(levels);
  const labels = entries.map(([column, level]) => {
    const unit = valueIn(units, column);
    const span = valueIn(spans, column);
    const text = span ? formatStressSpan(span, unit) : formatStress(level, unit);
    return !unit && typeof level === 'number' ? `${column} ${text}` : text;
  });
  return labels.join(' · ').replaceAll('\u00a0', ' ').replaceAll(' – ', '–');
}
