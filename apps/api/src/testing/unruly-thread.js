// A compute thread whose tasks never end, or end the thread.
import { threadId } from 'node:worker_threads';

export default function perform({ name, progress }) {
  if (name === 'exit') process.exit(1);
  if (name === 'spin') {
    progress.postMessage({ stage: 'fitting', done: 0, total: 1 });
    for (;;);
  }
  return { outcome: 'done', output: threadId };
}
