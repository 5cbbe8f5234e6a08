// The entry point of a thread that scans chunks of logs and simulates.
import { Piscina } from 'piscina';
import { perform, type TaskInput, type TaskName } from './tasks.ts';

export default function help({ name, input }: { name: TaskName; input: TaskInput<TaskName> }) {
  const { output, transfer } = perform(name, input);
  const movable = { [Piscina.valueSymbol]: output, [Piscina.transferableSymbol]: transfer };
  return Piscina.move(movable as never);
}
