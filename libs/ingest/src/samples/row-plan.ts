import type { ClockPart } from '../rows/derived.ts';
import { unit } from '../values/units.ts';
import { Slot } from './block.ts';
import type { Field, ScanPlan } from './scan-plan.ts';

/** Where a field's value is found among the numbers of a row. */
export type Origin =
  | { readonly kind: 'cell'; readonly slot: number; readonly sensor: string | undefined }
  | { readonly kind: 'clock'; readonly slots: readonly (readonly [ClockPart, number])[] };

export interface RowPlan {
  /** Reads the file's own cells, each into a slot of its own. */
  readonly scan: ScanPlan;
  /** One for each field of the log's plan. */
  readonly origins: readonly Origin[];
}

/** Whether each row is one sample, and each field one of its cells. */
export function isPlainLog({ strands = [], derived = [], fields, frame }: ScanPlan): boolean {
  const isRead = (place: number) => fields.some(({ column }) => column === frame.names.length + place);
  return strands.length === 0 && derived.every(({ kind }, place) => kind === 'clock' && !isRead(place));
}

/** For a log that is not plain: the plan by which its rows are scanned, before samples are made of them. */
export function rowPlanOf(plan: ScanPlan): RowPlan {
  const { derived = [], frame } = plan;
  const fields: Field[] = [];
  const add = (field: Field): number => {
    const slot = Slot.FirstChannel + fields.length;
    fields.push({ ...field, slot });
    return slot;
  };
  const origins = plan.fields.map((field): Origin => {
    const source = derived[field.column - frame.names.length];
    if (source === undefined) return { kind: 'cell', slot: add(field), sensor: undefined };
    if (source.kind === 'sensor') {
      const sensor = source.name;
      return { kind: 'cell', slot: add({ ...field, column: source.valueColumn, sensor }), sensor };
    }
    const slots = Object.entries(source.parts).map(([part, column]) => {
      const partUnit = part === 'time' ? unit('s') : null;
      const slot = add({ kind: 'time', column, header: frame.names[column]!, slot: 0, mark: null, unit: partUnit });
      return [part as ClockPart, slot] as const;
    });
    return { kind: 'clock', slots };
  });
  const scan = { ...plan, fields, axis: plan.rowAxis ?? plan.axis, width: Slot.FirstChannel + fields.length };
  return { scan, origins };
}
