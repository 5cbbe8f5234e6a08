import { parseSettings } from '@motorlife/domain';
import { draftOf, settingsOf } from '../draft.ts';
import { offered } from '../offered.ts';

const counted = (totalCount) => ({ totalCount });

/** A dataset of tables, with failures of two modes at two temperatures. */
export const DATASET = {
  id: 'reference',
  timeUnit: 'h',
  headlineFit: null,
  unitsNeedingEquivalent: [],
  loggedMotors: counted(0),
  failureRecords: counted(8),
  suspensions: counted(0),
  intervals: counted(0),
  failureModes: ['bearing', 'winding'],
  temperatures: [180, 200],
  missions: [{ name: 'City', kmPerHour: 40, hoursPerYear: null, columns: [{ name: 'Temperature (C)' }] }],
  design: { defaultCriteria: null, ratedEfficiency: null, referenceDataset: { id: 'reference' }, requirements: [] },
};

export const USUAL = draftOf(undefined, DATASET);

/** The draft that "Run again" opens for a fit with these settings. */
export const draftFrom = (settings, ownTargets = [], dataset = DATASET) =>
  draftOf({ settings: parseSettings(settings), ownTargets }, dataset);

const inSnakeCase = (key) => key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

/** What the server makes of the form's input. */
export function sent(draft, dataset = DATASET, hasLogs = false) {
  const { targets, ...input } = settingsOf(offered(draft, dataset), hasLogs);
  return parseSettings(JSON.parse(JSON.stringify({ ...input, target: targets }).replace(/"\w+":/g, inSnakeCase)));
}
