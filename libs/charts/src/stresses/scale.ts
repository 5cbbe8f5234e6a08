import { ABSOLUTE_ZERO, convertLevel, STRESS_RELATIONS, type Level } from '@motorlife/domain';
import type { Language } from '@motorlife/messages';
import { chartLabels } from '@motorlife/messages/labels';
import { isWithin, logAxis, roundValues, tickLabel, type Axis, type Range } from '../drawing/axes.ts';
import type { StressView } from './view.ts';

/** A horizontal scale of one stress, along which the logarithm of life is a straight line. */
export interface StressScale {
  /** Not finite for a level that has no place, such as no load. */
  placeOf(level: Level): number;
  levelAt(place: number): Level;
  /** Over a range of places. */
  axis(range: Range, most: number): Axis;
}

/** The share of its range by which an axis reaches past its ends. */
const MARGIN = 0.07;

function widened([low, high]: Range, least: number): Range {
  const margin = MARGIN * (high - low) || least;
  return [low - margin, high + margin];
}

function numberScale(title: string, placeOf: (level: number) => number, levelAt: (place: number) => number) {
  return {
    placeOf: (level) => placeOf(Number(level)),
    levelAt,
    axis(range, most) {
      const domain = widened(range, 0.02 * Math.abs(range[0]) || 1);
      const levels = roundValues([levelAt(range[0]), levelAt(range[1])], most);
      const ticks = levels.map((level) => ({ value: placeOf(level), label: tickLabel(level) }));
      return { title, type: 'linear', domain, ticks: ticks.filter(({ value }) => isWithin(value, domain)) };
    },
  } satisfies StressScale;
}

function arrheniusScale(title: string, unit: string): StressScale {
  const { covariate } = STRESS_RELATIONS.arrhenius;
  const atOneKelvin = covariate(ABSOLUTE_ZERO + 1);
  // The minus sign puts heat to the right.
  return numberScale(
    title,
    (level) => -covariate(convertLevel(level, unit, '°C')),
    (place) => convertLevel(ABSOLUTE_ZERO - atOneKelvin / place, '°C', unit),
  );
}

const powerScale = (title: string): StressScale => ({
  placeOf: (level) => Math.log(Math.abs(Number(level))),
  levelAt: Math.exp,
  axis([low, high], most) {
    const { domain, ticks } = logAxis(title, [Math.exp(low), Math.exp(high)], most);
    const placed = ticks.map(({ value, label }) => ({ value: Math.log(value), label }));
    return { title, type: 'linear', domain: [Math.log(domain[0]), Math.log(domain[1])], ticks: placed };
  },
});

const namesScale = (title: string, names: readonly Level[]): StressScale => ({
  placeOf: (level) => names.indexOf(level),
  levelAt: (place) => names[place]!,
  axis: () => ({
    title,
    type: 'linear',
    domain: [-0.5, names.length - 0.5],
    ticks: names.map((name, value) => ({ value, label: String(name) })),
  }),
});

/**
 * @param name what the axis calls the stress
 * @param tested its levels in the tests
 */
export function scaleOf(
  { relation, unit, service }: StressView,
  name: string,
  tested: readonly Level[],
  language: Language,
): StressScale {
  const { spacedAs } = chartLabels[language];
  const titled = (note?: string) => {
    if (/[)\]]$/.test(name)) return [name, note].filter(Boolean).join(', ');
    const notes = [unit, note].filter(Boolean).join(', ');
    return notes === '' ? name : `${name} (${notes})`;
  };
  if (relation === 'factor') return namesScale(name, [...new Set([...tested, ...service])]);
  if (relation === 'arrhenius') return arrheniusScale(titled(spacedAs.inverse), unit ?? '°C');
  if (relation === 'power') return powerScale(titled(spacedAs.logarithm));
  const same = (value: number) => value;
  return numberScale(titled(), same, same);
}
