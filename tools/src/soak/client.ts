import { setTimeout as sleep } from 'node:timers/promises';
import type { TestServer } from '@motorlife/testbed';

const OUTAGES = /"code":"(database|bucket)_unavailable"/;
const RETRY_MS = 100;
const REQUEST_MS = 30_000;
const GIVE_UP_MS = 90_000;

/** A careful user behind a balancer: it turns to the servers in turn, and repeats what was not answered. */
export class Client {
  readonly counts = { answered: 0, repeated: 0 };
  private turn = 0;

  constructor(private readonly servers: readonly TestServer[]) {}

  /** Only a lost connection or an outage is tried again. Any other error fails the soak. */
  async fetch(path: string, init: RequestInit = {}): Promise<string> {
    const deadline = Date.now() + GIVE_UP_MS;
    while (Date.now() < deadline) {
      const server = this.servers[this.turn % this.servers.length]!;
      this.turn++;
      const answer = await server
        .request(path, { ...init, signal: AbortSignal.timeout(REQUEST_MS) })
        .then(async (response) => ({ status: response.status, text: await response.text() }))
        .catch(() => null);
      if (answer === null || OUTAGES.test(answer.text)) {
        this.counts.repeated++;
        await sleep(RETRY_MS);
        continue;
      }
      if (answer.status !== 200) throw new Error(`${path} gave ${answer.status}: ${answer.text}`);
      this.counts.answered++;
      return answer.text;
    }
    throw new Error(`No server answered ${path} in ${GIVE_UP_MS / 1000} s`);
  }

  /**
   * Gives the operation's one root field.
   * @param tolerated the refusal that a repeat gets if the first try was stored
   */
  async ask<T>(query: string, variables: object = {}, tolerated = ''): Promise<T> {
    const init = { method: 'POST', headers: { 'content-type': 'application/json' } };
    const text = await this.fetch('/graphql', { ...init, body: JSON.stringify({ query, variables }) });
    const { data, errors } = JSON.parse(text) as { data?: object; errors?: object };
    const [value] = Object.values(data ?? {}) as ({ userErrors?: { code: string }[] } | null)[];
    if (errors || value?.userErrors?.some(({ code }) => code !== tolerated)) throw new Error(`${query} gave ${text}`);
    return value as T;
  }
}
