import { message, type Message } from '@motorlife/messages';
import { Slot, type Block } from './block.ts';
import type { ScanPlan } from './scan-plan.ts';

/** Above `highest`, a number is a sensor's fault, as it is for the judged channels. */
const RANGES = {
  temperature: { unit: '°C', highest: 500 },
  vibration: { unit: 'g', highest: 1000 },
} as const;

/** The question raised by the first sample in which a rival is over its threshold while no judged channel is. */
export function rivalOverThreshold(plan: ScanPlan, { values, samples, labels }: Block): Message | null {
  const { file, width, strands = [] } = plan;
  let first: { at: number; question: Message } | undefined;
  for (const { header, slot, strand, rival } of plan.fields) {
    if (rival === undefined) continue;
    const { role, threshold, judged, setValue } = rival;
    const { unit, highest } = RANGES[role];
    const isOver = (value: number) => value > threshold && value <= highest;
    for (let at = 0; at < (first?.at ?? samples * width); at += width) {
      const value = values[at + slot]!;
      if (!isOver(value) || (setValue !== null && Math.abs(value - setValue) < 1e-6)) continue;
      const label = values[at + Slot.Label]!;
      // The strands share their slots, and take turns among the labels.
      if (strand !== undefined && label % strands.length !== strand) continue;
      if (!labels[label]!.kept || judged.some((channel) => isOver(values[at + channel.slot]!))) continue;
      const place = { file, line: values[at + Slot.Line]!, column: header };
      const reading = { value: Number(value.toPrecision(6)), unit, threshold };
      const headers = judged.map((channel) => channel.header);
      first = { at, question: message('possible_channel', { ...place, ...reading, role, judged: headers }) };
    }
  }
  return first?.question ?? null;
}
