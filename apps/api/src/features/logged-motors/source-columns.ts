import type { ColumnUse } from '@motorlife/domain';
import type { JudgedGroup } from '@motorlife/runner';

/** The columns of a log, without those of the other motors that it has side by side. */
export function columnsOfMotor({ plan, owners = [] }: JudgedGroup['logs'][number], serial: string): ColumnUse[] {
  const headersOf = (channels: typeof owners) => new Set(channels.map(({ header }) => header));
  const ofAnyMotor = headersOf(owners);
  const ofMotor = headersOf(owners.filter(({ motor }) => motor === serial));
  return plan.columns.filter(({ header }) => ofMotor.has(header) || !ofAnyMotor.has(header));
}

/** The headers that a condition's value comes from, in any of a motor's logs. */
export function sourceColumns(condition: string, logs: readonly (readonly ColumnUse[])[]): string[] {
  const headers = logs.flatMap((columns) => {
    const direct = columns.filter(({ role }) => role === condition.replace('_drop', ''));
    // An imbalance that has no column is worked out from the phases.
    const isFromPhases = direct.length === 0 && condition === 'current_imbalance';
    return (isFromPhases ? columns.filter(({ role }) => role === 'current') : direct).map(({ header }) => header);
  });
  return [...new Set(headers)];
}
