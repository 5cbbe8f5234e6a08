import { voiceOf, type Estimate } from '@motorlife/domain';
import { formatLife, type Audience, type Language } from '@motorlife/messages';
import { resultLabels } from '@motorlife/messages/labels';
import { formatLevel, NOTHING, withUnit } from './numbers.ts';

type Format = (value: number) => string;

interface Terms {
  readonly time_unit: string;
  readonly confidence_level: number;
  readonly sides?: 'two' | 'lower';
  readonly equivalent?: { readonly unit: string; readonly factor: number } | undefined;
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

  constructor(
    readonly terms: Terms,
    readonly language: Language,
    audience: Audience = 'command',
  ) {
    this.messages = voiceOf(audience, language);
    this.words = resultLabels[language];
    this.sides = terms.sides ?? 'two';
    this.level = formatLevel(terms.confidence_level);
    this.loneLevel = this.sides === 'two' ? formatLevel((1 + terms.confidence_level) / 2) : this.level;
    this.confidence = this.words.sides[this.sides](this.level);
  }

  readonly life = (life: number, format: Format = formatLife): string => withUnit(format(life), this.terms.time_unit);

  /** "5,000 h", or with an equivalent "5,000 h = 200,000 km". */
  readonly lifeInBoth = (life: number, format: Format = formatLife): string => {
    const { equivalent } = this.terms;
    if (equivalent === undefined) return this.life(life, format);
    return `${this.life(life, format)} = ${withUnit(formatLife(life * equivalent.factor), equivalent.unit)}`;
  };

  /** The estimate of a life and its bounds, for a sentence. */
  lifeWithBounds(life: Estimate): [estimate: string, bounds: string] {
    const estimate = life.estimate === null ? this.words.noEstimate : this.lifeInBoth(life.estimate);
    return [estimate, this.bounds(life, this.lifeInBoth)];
  }

  /** The bounds, for a sentence. */
  bounds({ lower, upper }: Estimate, format: Format = this.life): string {
    if (lower !== null && upper !== null) return this.words.between(this.level, format(lower), format(upper));
    const level = this.loneLevel;
    if (lower !== null) return this.words.atLeast(level, format(lower));
    return upper === null ? this.words.noBounds : this.words.atMost(level, format(upper));
  }

  /** The headings over `cells`. */
  head(estimate: string = this.words.estimate): string[] {
    return [estimate, this.words.lower, ...(this.sides === 'two' ? [this.words.upper] : [])];
  }

  cells({ estimate, lower, upper }: Estimate, format: Format = this.life): string[] {
    const ends = this.sides === 'two' ? [lower, upper] : [lower];
    return [
      estimate === null ? NOTHING : format(estimate),
      ...ends.map((end) => (end === null ? this.words.unbounded : format(end))),
    ];
  }
}
