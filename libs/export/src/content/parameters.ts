import { withSetBounds, type Estimate, type NamedEstimate, type Result } from '@motorlife/domain';
import { formatLife } from '@motorlife/messages';
import { distributionLabels } from '@motorlife/messages/labels';
import { shownFigure, type Figure } from './figure.ts';
import { formatShape, formatShare, withUnit } from './numbers.ts';
import type { Voice } from './voice.ts';

/** How each parameter is written. A time gets the result's unit. Any bound of one that `mayBeZero` says something. */
const FORMS = {
  shape: { symbol: 'β', format: formatShape },
  scale: { symbol: 'η', format: formatLife, isTime: true },
  mu: { symbol: 'μ', format: (mu: number) => mu.toFixed(3), mayBeZero: true },
  sigma: { symbol: 'σ', format: formatLife },
  location: { symbol: 'γ', format: formatLife, isTime: true, mayBeZero: true },
  fraction: { symbol: 'p', format: formatShare, mayBeZero: true },
  shape_1: { symbol: 'β₁', format: formatShape },
  scale_1: { symbol: 'η₁', format: formatLife, isTime: true },
  shape_2: { symbol: 'β₂', format: formatShape },
  scale_2: { symbol: 'η₂', format: formatLife, isTime: true },
};

export type ParameterName = keyof typeof FORMS;

/** A parameter of a fitted distribution, as people are shown it. */
export interface Parameter {
  readonly name: ParameterName;
  readonly symbol: string;
  readonly unit: string | null;
  /** Without the bounds that the data do not set. */
  readonly value: Estimate;
  readonly isAssumed: boolean;
  /** Without the unit. */
  readonly format: (value: number) => string;
}

/** Release 0.1.0 stored only Weibull fits, with no `parameters`. */
export const estimatesOf = ({ parameters, shape, scale }: Result): readonly NamedEstimate[] =>
  parameters ?? [
    { name: 'shape', ...shape },
    { name: 'scale', ...scale },
  ];

export function parametersOf(result: Result): Parameter[] {
  return estimatesOf(result).map((estimate) => {
    const name = estimate.name as ParameterName;
    const { symbol, format, isTime, mayBeZero } = { isTime: false, mayBeZero: false, ...FORMS[name] };
    const unit = isTime ? result.time_unit : null;
    const value = mayBeZero ? estimate : withSetBounds(estimate, unit ?? '');
    const isAssumed = name === 'shape' && result.provenance.settings.shape !== undefined;
    return { name, symbol, unit, value, isAssumed, format };
  });
}

export const parameterNamed = (result: Result, name: ParameterName): Parameter =>
  parametersOf(result).find((parameter) => parameter.name === name)!;

/** Formats a value of the parameter with its unit. */
export const formatOf =
  ({ format, unit }: Parameter) =>
  (value: number): string =>
    unit === null ? format(value) : withUnit(format(value), unit);

/** Its estimate, with its unit. Null where it has none. */
export const estimateText = (parameter: Parameter): string | null =>
  parameter.value.estimate === null ? null : formatOf(parameter)(parameter.value.estimate);

/** Such as "Shape β". */
export const parameterLabel = ({ name, symbol }: Parameter, { language }: Voice): string =>
  `${distributionLabels[language].parameters[name]} ${symbol}`;

/** The symbol of what is the same under all stresses. */
export const shapeSymbolOf = ({ distribution }: Result): string => (distribution === 'lognormal' ? 'σ' : 'β');

/** A tile for each of a fit's own parameters. */
export function parameterFigures(result: Result, voice: Voice): { key: ParameterName; name: string; figure: Figure }[] {
  return parametersOf(result).map((parameter) => {
    const figure = shownFigure(parameter.value, voice, formatOf(parameter));
    const name = parameterLabel(parameter, voice);
    return {
      key: parameter.name,
      name,
      figure: parameter.isAssumed ? { ...figure, range: voice.words.assumed } : figure,
    };
  });
}
