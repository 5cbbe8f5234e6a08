import { isCycling, parseSettings, stressSetsOf, type Mission, type WithStresses } from '@motorlife/domain';
import { asDrive, openTable, travelSourceOf, type Source } from '@motorlife/ingest';
import { refusal } from '@motorlife/messages';
import { detect } from '../detection/detect.ts';
import { LabEvents } from '../events/lab-events.ts';
import { openLog, settleDates, type Log, type LogSettings } from '../logs/open-logs.ts';
import { startRun, type RunOptions } from '../run/options.ts';
import { checkRead, hoursOf, kmPerHourOf, MOST_UNREAD, percentOf, pooledDuty } from './drive-duty.ts';
import { inDrivesWords } from './drive-refusals.ts';

/** Each has spells of its own. */
const MOST_VEHICLES = 100;

/** What each vehicle's samples come to. A counter goes as a clock, so a drive begins at its first sample. */
async function follow(log: Log, settings: LogSettings, { threads, signal, chunkBytes }: RunOptions) {
  const run = startRun({ threads, signal, chunkBytes });
  // The last row ends the last step. Its levels count only in cycles, so only there can a cut cell do harm.
  const hasCycles = stressSetsOf(settings).some((set) => set.some(isCycling));
  const plan = { ...log.plan, scan: { ...log.plan.scan, keepsLastRow: !hasCycles } };
  const asClock = { ...log, plan, timeKind: log.timeKind === 'counter' ? 'clock' : log.timeKind };
  const { motors, omissions } = await detect([asClock], { ...run, settings, events: new LabEvents([]) });
  const cut = omissions.find((omission) => omission.code === 'cut_line');
  if (cut && hasCycles) throw refusal('drive_cut', { file: log.name, line: cut.params.line });
  return {
    sha256: asClock.sha256,
    vehicles: motors.map(({ detection }) => detection).filter(({ hours }) => hours > 0),
  };
}

/** A clock's long gaps are parking. A counter's count as its age does, unless they are so long that it matters which. */
async function followDrive(log: Log, settings: LogSettings, options: RunOptions) {
  const followed = await follow(log, settings, options);
  const warnings = followed.vehicles.flatMap((vehicle) => vehicle.warnings);
  const gaps = hoursOf(warnings.flatMap(({ code, params }) => (code === 'pauses_excluded' ? params : [])));
  if (log.timeKind !== 'counter' || gaps === 0) return followed;
  const hours = gaps + hoursOf(followed.vehicles);
  if (gaps > MOST_UNREAD * hours) throw refusal('drive_has_gaps', { file: log.name, percent: percentOf(gaps, hours) });
  return follow(log, { ...settings, max_gap: Infinity }, options);
}

async function missionOf(source: Source, { stress, modes }: WithStresses, options: RunOptions): Promise<Mission> {
  const file = source.name;
  // Each trip may begin its time anew.
  const reading = parseSettings({ restarts: 'add' });
  const table = asDrive(await openTable(source, reading));
  const failure_criteria = { mode: 'or', conditions: [] } as const;
  const settings = { ...reading, failure_criteria, stress, modes, travel: travelSourceOf(table) } as LogSettings;
  const log = await openLog({ source, path: file, label: file }, table, settings);
  settleDates([log]);

  const { sha256, vehicles } = await followDrive(log, settings, options);
  if (vehicles.length === 0) throw refusal('drive_without_time', { file });
  if (vehicles.length > MOST_VEHICLES) throw refusal('drive_too_many_vehicles', { file, limit: MOST_VEHICLES });
  checkRead(file, vehicles);
  return {
    ...pooledDuty(vehicles),
    origin: { name: file, sha256 },
    kind: 'log',
    units: Object.fromEntries(
      vehicles.flatMap(({ stresses = [] }) => stresses.map(({ column, unit }) => [column, unit])),
    ),
    kmPerHour: kmPerHourOf(file, vehicles, settings.travel),
    hoursPerYear: null,
  };
}

/**
 * The log of a drive as a mission: all its time, standstill included, under the stresses that it has a column for.
 * Several vehicles count by their hours.
 */
export const readDrive = (source: Source, settings: WithStresses, options: RunOptions = {}): Promise<Mission> =>
  missionOf(source, settings, options).catch(inDrivesWords);
