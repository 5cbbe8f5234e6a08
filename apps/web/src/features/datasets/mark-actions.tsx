import type { Action } from '../../shared/parts/row-menu.tsx';
import type { Dataset } from './dataset.ts';
import { EventDialog } from './event-dialog.tsx';
import type { LoggedMotor } from './logged-motor.ts';
import { datasetWords } from './words.ts';

/** The actions by which the lab marks a logged motor. */
export function markActions(dataset: Dataset, { serial, record, isRemoved, failure }: LoggedMotor): Action[] {
  if (!dataset.mayWrite) return [];
  // A motor that has ended cannot be still running. The other marks can come before its end.
  const mayBeRunning = failure !== null || (record?.status === 'SUSPENDED' && !isRemoved);
  const events = (['FAILED', 'REMOVED', 'RUNNING', 'IGNORE'] as const).filter(
    (event) => event !== 'RUNNING' || mayBeRunning,
  );
  const failedAt = record?.status === 'FAILED' ? record.time : undefined;
  return events.map((event) => {
    const label = datasetWords.marks[event];
    const mark = { event, motorSerial: serial, channel: record?.evidence?.channel };
    return { label, dialog: <EventDialog dataset={dataset} title={label} event={mark} failedAt={failedAt} /> };
  });
}
