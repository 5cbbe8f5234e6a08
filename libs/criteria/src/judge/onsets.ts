import type { Condition, ConditionType, Criteria } from '../criteria.ts';
import type { Place } from '../log.ts';
import type { Monitor, Stretch } from './monitor.ts';

/** A condition that was above its threshold at some sample. */
interface Part {
  readonly stretch: Stretch;
  readonly began: boolean;
  readonly readings: number;
  readonly channel: string;
  readonly value: number;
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

/**
 * Finds the first sample at which the criteria hold. A failure dates from the start of a stretch, but only later
 * samples tell whether the stretch lasts, so each possible onset is kept until it is ruled out.
 */
export class Onsets {
  private open: Onset[] = [];
  private settled = false;
  private readonly criteria: Criteria;

  constructor(criteria: Criteria) {
    this.criteria = criteria;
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
        });
    });
    const alive = ({ stretch }: Part): boolean => stretch.state !== 'broken';
    // Once the stretches that began at an onset are broken, an earlier onset covers whatever is left of it.
    this.open = [...this.open, { ...place, age, parts }].filter(
      (onset) =>
        [...onset.parts.values()].some((part) => part.began && alive(part)) && this.through(onset, alive).length > 0,
    );
    this.settled = this.open.some((onset) => this.through(onset, counts).length > 0);
  }

  /** To be called once the monitors have finished. */
  failure(): Failure | null {
    const onset = this.open.find((one) => this.through(one, counts).length > 0);
    if (onset === undefined) return null;
    const conditions = this.through(onset, counts);
    const decisive = conditions.find((condition) => onset.parts.get(condition)!.began) ?? conditions[0]!;
    const { channel, value } = onset.parts.get(decisive)!;
    const lasted = (part: Part) => counts(part) && !(part.stretch.fellBack && part.stretch.readings === part.readings);
    return {
      file: onset.file,
      line: onset.line,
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
