import { Readable } from 'node:stream';
import { InputError, message, refusal, word, type Message } from '@motorlife/messages';
import { Agent, EnvHttpProxyAgent, request, type Dispatcher } from 'undici';

/** How long the server may be silent. An upload that makes progress may take any time. */
const SILENCE_MS = 10 * 60_000;
const TIMEOUTS = { headersTimeout: SILENCE_MS, bodyTimeout: SILENCE_MS };

/** The selection that every mutation needs, so that `ask` sees its refusals. */
export const USER_ERRORS = 'userErrors { code params message }';

interface ServerMessage {
  readonly code?: string;
  readonly params?: object;
  readonly message: string;
}

interface Answer {
  readonly errors?: readonly { readonly message: string; readonly extensions?: object }[];
}

/** A server's message as one of ours. A newer server may send a code that this release has no words for. */
export function asMessage({ code, params, message: sentence }: ServerMessage): Message {
  try {
    return word({ code, params } as Message, 'en');
  } catch {
    return message('server_said', { text: sentence });
  }
}

/** Plain HTTP never goes through a proxy, which would see the token. */
function dispatcherFor(url: string): Dispatcher {
  if (!/^https:/i.test(url)) return new Agent(TIMEOUTS);
  try {
    return new EnvHttpProxyAgent({ ...TIMEOUTS, httpProxy: '' });
  } catch {
    throw refusal('bad_environment', { variable: 'HTTPS_PROXY', allowed: 'http://HOST:PORT' });
  }
}

/** The API of a Motorlife server. Whatever goes wrong is thrown as an `InputError`. */
export class Client {
  private readonly dispatcher: Dispatcher;

  constructor(
    readonly url: string,
    private readonly token: string,
  ) {
    this.dispatcher = dispatcherFor(url);
  }

  /** Runs a GraphQL operation, and gives its one root field. */
  async ask<T>(query: string, variables: object): Promise<T> {
    type Data = Record<string, { userErrors?: ServerMessage[] } | null>;
    const body = JSON.stringify({ query, variables });
    const { data } = await this.post<{ data: Data }>('/graphql', body, { 'content-type': 'application/json' });
    const [value] = Object.values(data);
    if (value?.userErrors?.[0]) throw new InputError(asMessage(value.userErrors[0]));
    return value as T;
  }

  async hasFile(id: string): Promise<boolean> {
    const { statusCode } = await this.send('HEAD', `/files/${id}`);
    return statusCode === 200;
  }

  /** Streams a file to the server, and gives its id. */
  async upload(name: string, size: number, pieces: AsyncIterable<Uint8Array>): Promise<string> {
    const body = Readable.from(pieces, { objectMode: false });
    const path = `/files?name=${encodeURIComponent(name)}`;
    const { id } = await this.post<{ id: string }>(path, body, { 'content-length': String(size) });
    return id;
  }

  private async post<T>(path: string, body: string | Readable, headers: Record<string, string>): Promise<T> {
    const response = await this.send('POST', path, body, headers);
    const answer = (await response.body.json().catch(() => null)) as (T & Answer) | null;
    const error = answer?.errors?.[0];
    if (error) throw new InputError(asMessage({ ...error.extensions, message: error.message }));
    if (answer === null || response.statusCode !== 200) throw this.unreachable(`HTTP ${response.statusCode}`);
    return answer;
  }

  private async send(method: string, path: string, body?: string | Readable, headers?: Record<string, string>) {
    try {
      return await request(this.url + path, {
        dispatcher: this.dispatcher,
        method,
        body,
        headers: { authorization: `Bearer ${this.token}`, ...headers },
        // undici would close the connection after each HEAD, of which there is one for every file.
        reset: false,
      });
    } catch (error) {
      if (error instanceof InputError) throw error;
      const { code, message } = error as NodeJS.ErrnoException;
      throw this.unreachable(code ?? message);
    }
  }

  private unreachable(reason: string): InputError {
    return refusal('server_unreachable', { url: this.url, reason });
  }
}
