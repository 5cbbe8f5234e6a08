import type { Condition, ConditionType, Criteria } from '@motorlife/domain';
import type { Place } from '../log/log.ts';
import type { Monitor, Stretch } from './monitor.ts';

/** A condition that was above its threshold at some sample. */
interface Part {
  readonly stretch: Stretch;
  readonly began: boolean;
  readonly readings: number;
  readonly channel: string;
  readonly value: number;
  readonly line: number;
}

/** A sample at which the criteria hold if its stretches turn out to last their holds. */
interface Onset extends Place {
  readonly age: number;
  readonly parts: ReadonlyMap<Condition, Part>;
}

export interface Failure extends Place {
  readonly age: number;
  readonly types: readonly ConditionType[];
  readonly channel: string;
  readonly value: number;
  readonly threshold: number;
  /** Whether it rests on a stretch that never reached its hold. */
  readonly cutShort: boolean;
  /** Whether the very next reading was back under the threshold. */
  readonly singleSample: boolean;
}

/** The conditions through which a tree holds, in the order given; none if it does not. */
function holding(criteria: Criteria, holds: (condition: Condition) => boolean): Condition[] {
  if (!('conditions' in criteria)) return holds(criteria) ? [criteria] : [];
  const found = criteria.conditions.map((child) => holding(child, holds));
  return criteria.mode === 'and' && found.some((child) => child.length === 0) ? [] : found.flat();
}

const counts = ({ stretch }: Part): boolean => stretch.state === 'held' || stretch.state === 'cut_short';
/** Whether the reading after the onset was back under the threshold. */
const isSpike = ({ stretch, readings }: Part): boolean => stretch.fellBack && stretch.readings === readings;
const lasted = (part: Part): boolean => counts(part) && !isSpike(part);

/**
 * Finds the first sample at which the criteria hold. A failure dates from the start of a stretch, but only later
 * samples tell whether the stretch lasts, so each possible onset is kept until it is ruled out.
 */
export class Onsets {
  /** Whether it has found the failure, whatever follows. */
  settled = false;
  private open: Onset[] = [];
  private readonly criteria: Criteria;
  private readonly passesSpikes: boolean;

  /** @param kind `lasting` passes over an onset that rests on a single sample */
  constructor(criteria: Criteria, kind: 'any' | 'lasting') {
    this.criteria = criteria;
    this.passesSpikes = kind === 'lasting';
  }

  /** To be called at each sample where a stretch began. */
  consider(monitors: readonly Monitor[], began: readonly boolean[], age: number, place: Place): void {
    if (this.settled) return;
    const parts = new Map<Condition, Part>();
    monitors.forEach(({ condition, stretch, sensor, value }, index) => {
      if (stretch)
        parts.set(condition, {
          stretch,
          began: began[index]!,
          readings: stretch.readings,
          channel: sensor!.name,
          value,
          line: sensor!.ownLine ?? place.line,
        });
    });
    const alive = (part: Part): boolean => part.stretch.state !== 'broken' && !(this.passesSpikes && isSpike(part));
    // Once the stretches that began at an onset are broken, an earlier onset covers whatever is left of it.
    this.open = [...this.open, { ...place, age, parts }].filter(
      (onset) =>
        [...onset.parts.values()].some((part) => part.began && alive(part)) && this.through(onset, alive).length > 0,
    );
    // A stretch that goes on, with no reading since the onset, may yet prove a spike.
    const mayBeSpike = ({ stretch, readings }: Part): boolean =>
      stretch.readings === readings && monitors.some((monitor) => monitor.stretch === stretch);
    const isSure = (part: Part): boolean => (this.passesSpikes ? lasted(part) && !mayBeSpike(part) : counts(part));
    this.settled = this.open.some((onset) => this.through(onset, isSure).length > 0);
  }

  /** To be called once the monitors have finished. */
  failure(): Failure | null {
    const fails = this.passesSpikes ? lasted : counts;
    const onset = this.open.find((one) => this.through(one, fails).length > 0);
    if (onset === undefined) return null;
    const conditions = this.through(onset, fails);
    const decisive = conditions.find((condition) => onset.parts.get(condition)!.began) ?? conditions[0]!;
    const { channel, value, line } = onset.parts.get(decisive)!;
    return {
      file: onset.file,
      line,
      age: onset.age,
      types: [...new Set(conditions.map(({ type }) => type))],
      channel,
      value,
      threshold: decisive.threshold,
      cutShort: this.through(onset, ({ stretch }) => stretch.state === 'held').length === 0,
      singleSample: this.through(onset, lasted).length === 0,
    };
  }

  private through({ parts }: Onset, test: (part: Part) => boolean): Condition[] {
    return holding(this.criteria, (condition) => parts.has(condition) && test(parts.get(condition)!));
  }
}
