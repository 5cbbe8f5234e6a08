import { setTimeout as sleep } from 'node:timers/promises';
import type { TestServer } from '@motorlife/testbed';

const OUTAGES = /"code":"(database|bucket)_unavailable"/;
const RETRY_MS = 100;
const REQUEST_MS = 30_000;
const GIVE_UP_MS = 90_000;

export const PASSWORD = 'simulated 올바른 말 배터리';
export const REFUSALS = 'userErrors { code }';

export const signInQuery = (name: string, password: string): string =>
  `mutation { signIn(name: "${name}", password: "${password}") { ${REFUSALS} } }`;

/**
 * A careful user behind a balancer: it turns to the servers in turn, and repeats what was not answered. It uses the
 * administrator's token until it signs in, and from then on its latest session alone.
 */
export class Client {
  readonly counts = { answered: 0, repeated: 0 };
  /** The cookie of each session that it was given. */
  readonly sessions: string[] = [];
  private turn = 0;

  constructor(
    private readonly servers: readonly TestServer[],
    readonly name: string,
  ) {}

  nextServer(): TestServer {
    this.turn++;
    return this.servers[this.turn % this.servers.length]!;
  }

  async makeAccount(): Promise<void> {
    const input = `{ name: "${this.name}", password: "${PASSWORD}", role: ENGINEER }`;
    await this.ask(`mutation { userCreate(input: ${input}) { ${REFUSALS} } }`, 'name_taken');
  }

  async signIn(): Promise<void> {
    const known = this.sessions.length;
    await this.ask(signInQuery(this.name, PASSWORD));
    if (this.sessions.length === known) throw new Error(`${this.name} signed in, and was given no session`);
  }

  /** Only a lost connection or an outage is tried again. Any other error fails the soak. */
  async fetch(path: string, init: RequestInit = {}): Promise<string> {
    const deadline = Date.now() + GIVE_UP_MS;
    const cookie = this.sessions.at(-1);
    const credentials = cookie && { token: null, headers: { ...init.headers, cookie } };
    while (Date.now() < deadline) {
      const answer = await this.nextServer()
        .request(path, { ...init, ...credentials, signal: AbortSignal.timeout(REQUEST_MS) })
        .then(async (response) => ({ response, text: await response.text() }))
        .catch(() => null);
      if (answer === null || OUTAGES.test(answer.text)) {
        this.counts.repeated++;
        await sleep(RETRY_MS);
        continue;
      }
      const { status, headers } = answer.response;
      if (status !== 200) throw new Error(`${path} gave ${this.name} ${status}: ${answer.text}`);
      this.sessions.push(...headers.getSetCookie().map((header) => header.split(';')[0]!));
      this.counts.answered++;
      return answer.text;
    }
    throw new Error(`No server answered ${path} in ${GIVE_UP_MS / 1000} s`);
  }

  /**
   * Gives the operation's one root field.
   * @param tolerated a refusal that is no fault, such as the one that a repeat gets if the first try was stored
   */
  async ask<T>(query: string, tolerated = ''): Promise<T> {
    const init = { method: 'POST', headers: { 'content-type': 'application/json' } };
    const text = await this.fetch('/graphql', { ...init, body: JSON.stringify({ query }) });
    const { data, errors } = JSON.parse(text) as { data?: object; errors?: object };
    const [value] = Object.values(data ?? {}) as ({ userErrors?: { code: string }[] } | null)[];
    if (errors || value?.userErrors?.some(({ code }) => code !== tolerated)) throw new Error(`${query} gave ${text}`);
    return value as T;
  }
}
