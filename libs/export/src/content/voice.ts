import {
  voiceOf,
  withSetBounds,
  type Distribution,
  type Estimate,
  type MissionResult,
  type Result,
  type Target,
  type TargetResult,
} from '@motorlife/domain';
import { formatLife, type Audience, type Language } from '@motorlife/messages';
import { distributionLabels, resultLabels } from '@motorlife/messages/labels/figures';
import { formatLevel, NOTHING, withUnit } from './numbers.ts';

type Format = (value: number) => string;

interface Terms {
  readonly time_unit: string;
  readonly confidence_level: number;
  readonly sides?: 'two' | 'lower';
  readonly target?: TargetResult | Target | undefined;
  readonly equivalent?: { readonly unit: string; readonly factor: number } | undefined;
  readonly distribution?: Distribution | undefined;
  readonly stress?: { readonly mission: MissionResult } | undefined;
  readonly arrhenius?: Result['arrhenius'];
}

/** Puts the numbers of one result into words: in its language, time unit, equivalent unit and confidence. */
export class Voice {
  readonly words;
  /** Words the warnings, and the settings that a piece of advice names. */
  readonly messages;
  readonly sides: 'two' | 'lower';
  /** Such as "90%". */
  readonly level: string;
  /** The level of a bound that is quoted alone. One end of a two-sided interval carries half of the risk. */
  readonly loneLevel: string;
  /** Such as "90% two-sided". */
  readonly confidence: string;
  /** Whether the result has a verdict, beside which no life gets other bounds than the one that decided. */
  readonly isJudged: boolean;
  /** That in whose time the lives are. An Arrhenius analysis speaks of its use temperature instead. */
  readonly mission: MissionResult | null;

  constructor(
    readonly terms: Terms,
    readonly language: Language,
    private readonly audience: Audience = 'command',
  ) {
    this.messages = voiceOf(audience, language);
    this.words = resultLabels[language];
    this.sides = terms.sides ?? 'two';
    this.level = formatLevel(terms.confidence_level);
    this.loneLevel = this.sides === 'two' ? formatLevel((1 + terms.confidence_level) / 2) : this.level;
    this.isJudged = terms.target !== undefined && 'verdict' in terms.target;
    this.confidence = this.words.sides[this.sides](this.level);
    this.mission = terms.arrhenius ? null : (terms.stress?.mission ?? null);
  }

  /** The same voice, for a part or a target that differs in these terms. */
  with(changes: Partial<Terms>): Voice {
    return new Voice({ ...this.terms, ...changes }, this.language, this.audience);
  }

  /** With a defective fraction, a life has no estimate because so many units never fail. */
  isNeverReached({ estimate }: Pick<Estimate, 'estimate'>): boolean {
    return estimate === null && this.terms.distribution === 'defective';
  }

  readonly life = (life: number, format: Format = formatLife): string => withUnit(format(life), this.terms.time_unit);

  /** "5,000 h", or with an equivalent "5,000 h = 200,000 km". `format` gets the factor from test time to each unit. */
  inBothUnits(format: (factor: number) => string): string {
    const { time_unit, equivalent } = this.terms;
    const inTimeUnit = withUnit(format(1), time_unit);
    return equivalent ? `${inTimeUnit} = ${withUnit(format(equivalent.factor), equivalent.unit)}` : inTimeUnit;
  }

  readonly lifeInBoth = (life: number): string => this.inBothUnits((factor) => formatLife(life * factor));

  /** A life without the bounds that the data do not set. */
  readonly shownLife = (life: Estimate): Estimate => withSetBounds(life, this.terms.time_unit);

  /** The estimate of a life and its bounds, for a sentence. */
  lifeWithBounds(life: Estimate): [estimate: string, bounds: string] {
    const estimate = life.estimate === null ? this.words.noEstimate : this.lifeInBoth(life.estimate);
    return [estimate, this.isJudged ? this.words.onlyEstimate : this.bounds(this.shownLife(life), this.lifeInBoth)];
  }

  /** Which end of an interval the data do not set, if one. Without an estimate, a lone bound is all that is expected. */
  missingEnd({ estimate, lower, upper }: Estimate): string | false {
    if (estimate === null || this.sides === 'lower' || (lower === null) === (upper === null)) return false;
    return this.words.noBound[lower === null ? 'lower' : 'upper'];
  }

  /** The bounds, for a sentence. */
  bounds(value: Estimate, format: Format = this.life): string {
    const { lower, upper } = value;
    const { words, loneLevel } = this;
    if (lower !== null && upper !== null) return words.between(this.level, format(lower), format(upper));
    const end = lower ?? upper;
    if (end === null) return words.noBounds;
    const bound = (lower === null ? words.atMost : words.atLeast)(loneLevel, format(end));
    return [bound, this.missingEnd(value)].filter(Boolean).join('; ');
  }

  /** The headings over `cells`. */
  head(estimate: string = this.words.estimate): string[] {
    return [estimate, this.words.lower, ...(this.sides === 'two' ? [this.words.upper] : [])];
  }

  readonly lifeCells = (life: Estimate, format: Format = this.life): string[] => {
    const cells = this.shownCells(this.shownLife(life), format);
    if (!this.isNeverReached(life)) return cells;
    const bounds = cells.slice(1).map((cell) => (cell === this.words.undetermined ? NOTHING : cell));
    return [distributionLabels[this.language].doesNotExist, ...bounds];
  };

  /** For what has no unit, such as β or a chance. */
  readonly cells = (value: Estimate, format: Format): string[] => this.shownCells(withSetBounds(value), format);

  /** For a value whose every bound is worth showing, such as one that may be 0 or below. */
  shownCells({ estimate, lower, upper }: Estimate, format: Format): string[] {
    const ends = this.sides === 'two' ? [lower, upper] : [lower];
    return [
      estimate === null ? NOTHING : format(estimate),
      ...ends.map((end) => (end === null ? this.words.undetermined : format(end))),
    ];
  }
}
