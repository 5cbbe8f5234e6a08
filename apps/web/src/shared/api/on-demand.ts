const RETRY_AFTER_MS = 1000;
const TIMEOUT_MS = 10_000;

const isServerThere = (): Promise<boolean> =>
  fetch('/', { method: 'HEAD', cache: 'no-store', signal: AbortSignal.timeout(TIMEOUT_MS) }).then(
    ({ ok }) => ok,
    () => false,
  );

/**
 * Makes a function that imports a chunk of the client, once. It waits out an outage first, because a browser remembers
 * an import that failed, and never tries it again until the page is loaded anew.
 */
export function onDemand<Module>(importChunk: () => Promise<Module>): () => Promise<Module> {
  async function load(): Promise<Module> {
    while (!(await isServerThere())) await new Promise((resolve) => setTimeout(resolve, RETRY_AFTER_MS));
    return importChunk();
  }
  let loaded: Promise<Module> | undefined;
  return () => (loaded ??= load());
}
