/** The outputs of tasks in the order in which they were started, with at most `window` of them under way. */
export async function* inOrder<T>(
  started: AsyncIterable<{ output: Promise<T> }> | Iterable<{ output: Promise<T> }>,
  window: number,
): AsyncGenerator<T> {
  // A failure to start a task waits its turn, so that the error reported is the same on any number of threads.
  async function* withFailureLast() {
    try {
      yield* started;
    } catch (error) {
      yield { output: Promise.reject(error) };
    }
  }
  const queue: Promise<T>[] = [];
  for await (const { output } of withFailureLast()) {
    // Until its turn comes, a failure would count as unhandled.
    output.catch(() => undefined);
    queue.push(output);
    if (queue.length >= window) yield await queue.shift()!;
  }
  for (const output of queue) yield await output;
}
