import type { LifeRecord, RecordSet, Settings } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import { SeriesModel, toSample, type Sample } from '@motorlife/weibull';
import { fitRecords } from '../../fit/method.ts';
import { modesIn, namesOneMode } from '../../records/mode-names.ts';
import { modeOf } from '../../records/mode-records.ts';
import { accelerationsOf, carried, type CarriedFit } from '../../stress/carried-fit.ts';
import { orNull, type Refit } from '../../verdict/refits.ts';
import { hasTrueAges, type AnyFit, type Subject } from '../../verdict/subject.ts';
import { methodOf, settingsOfMode } from './mode-method.ts';

export interface ModeFit {
  readonly label: string;
  readonly fit: AnyFit;
}

/** The modes of the failures in order of first appearance, then those that are only declared. */
export function labelsOf(records: readonly LifeRecord[], { modes = {} }: Settings): string[] {
  const failed = modesIn(records);
  return [...failed, ...Object.keys(modes).filter((name) => !failed.some((label) => namesOneMode(label, name)))];
}

const isCarried = (fit: AnyFit): fit is CarriedFit => 'setup' in fit;

/**
 * The records in the time of the mission, for each mode and for the whole motor. There a failure has the age of its own
 * mode, and a survivor that of the mode in which it has aged least.
 */
function samplesOf(
  modes: readonly ModeFit[],
  records: readonly LifeRecord[],
): { whole: Sample; ofMode(index: number): Sample } {
  if (!modes.some(({ fit }) => isCarried(fit))) {
    const whole = toSample(records);
    return { whole, ofMode: () => whole };
  }
  const accelerations = modes.map(({ fit }) => (isCarried(fit) ? accelerationsOf(fit) : undefined));
  const factorIn = (index: number, record: LifeRecord) => accelerations[index]?.get(record) ?? 1;
  function factorOfWhole(record: LifeRecord): number {
    const own = record.status === 'suspended' ? -1 : modes.findIndex(({ label }) => label === modeOf(record));
    return own >= 0 ? factorIn(own, record) : Math.min(...modes.map((_, index) => factorIn(index, record)));
  }
  return {
    whole: toSample(carried(records, factorOfWhole)),
    // A failure counts in a plan's bound even where it had used up none of this mode's life.
    ofMode: (index) =>
      toSample(carried(records, (record) => factorIn(index, record) || (record.status === 'suspended' ? 0 : 1e-9))),
  };
}

export function wholeMotor(modes: readonly ModeFit[], records: readonly LifeRecord[], settings: Settings) {
  const fits = modes.map(({ fit }) => fit);
  const model = new SeriesModel(
    fits.map((fit) => fit.model),
    { level: settings.confidence_level, sides: settings.sides },
  );
  const { whole, ofMode } = samplesOf(modes, records);
  const areShapesKnown = fits.every((fit) => fit.options.shape !== undefined && hasTrueAges(fit));
  const knownShapes = areShapesKnown
    ? fits.map(({ options }, index) => ({ shape: options.shape!, sample: ofMode(index) }))
    : null;
  return { model, sample: whole, fits, modes: modes.map(({ label }) => label), knownShapes } satisfies Subject;
}

/**
 * Fits the whole motor to another reading of its records, or under another assumption. It refuses if a mode cannot be
 * fitted, unless that is one of `leftOut`, which the plain fit goes without too. Most assumptions are about one mode, so
 * the others' fits are kept.
 */
export function refitterOf(set: RecordSet, leftOut: readonly string[]): Refit {
  const kept = new WeakMap<readonly LifeRecord[], Map<string, AnyFit>>();
  function fitOf(records: readonly LifeRecord[], settings: Settings): AnyFit {
    const fits = kept.get(records) ?? new Map<string, AnyFit>();
    kept.set(records, fits);
    const { mode, distribution, shape, shape_range, stress } = settings;
    const key = JSON.stringify([mode, distribution, shape, shape_range, stress]);
    const fit = fits.get(key) ?? fitRecords(methodOf(set, settings), records, settings);
    fits.set(key, fit);
    return fit;
  }
  return (records, settings) => {
    const modes = labelsOf(records, settings).flatMap((label) => {
      const fitMode = () => ({ label, fit: fitOf(records, settingsOfMode(settings, label)) });
      return leftOut.includes(label) ? (orNull(fitMode) ?? []) : fitMode();
    });
    if (modes.length === 0) throw refusal('no_modes', {});
    return wholeMotor(modes, records, settings);
  };
}
