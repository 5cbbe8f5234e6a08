// A compute thread whose tasks never end, end the thread, or reply with their input.
import { threadId } from 'node:worker_threads';

export default function perform({ name, input, progress }) {
  if (name === 'echo') return input;
  if (name === 'exit') process.exit(1);
  if (name === 'spin') {
    progress.postMessage({ stage: 'fitting', done: 0, total: 1 });
    for (;;);
  }
  return { outcome: 'done', output: threadId };
}
