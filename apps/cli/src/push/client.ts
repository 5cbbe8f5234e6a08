import { request as overHttp } from 'node:http';
import type { IncomingMessage } from 'node:http';
import { request as overHttps } from 'node:https';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { InputError, message, refusal, word } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';

const SILENCE_MS = 10 * 60_000;

/** A newer server may send a code that this release has no words for. */
export function known({
  code,
  params,
  message: sentence,
}: {
  code?: string;
  params?: object;
  message: string;
}): Message {
  try {
    return word({ code, params } as Message, 'en');
  } catch {
    return message('server_said', { text: sentence });
  }
}

/** A server, over node:http, which unlike `fetch` holds no upload in memory. Every refusal is an `InputError`. */
export class Client {
  constructor(
    private readonly url: string,
    private readonly token: string,
  ) {}

  async send(
    method: string,
    path: string,
    body: AsyncIterable<Uint8Array> | string[],
    headers: object = {},
  ): Promise<IncomingMessage> {
    try {
      const url = new URL(this.url.replace(/\/+$/, '') + path);
      const options = { method, timeout: SILENCE_MS, headers: { authorization: `Bearer ${this.token}`, ...headers } };
      const request = (url.protocol === 'https:' ? overHttps : overHttp)(url, options);
      return await new Promise((resolve, reject) => {
        request
          .on('response', resolve)
          .on('error', reject)
          .on('timeout', () => request.destroy(new Error('ETIMEDOUT')));
        pipeline(body, request).catch(reject);
      });
    } catch (error) {
      if (error instanceof InputError) throw error;
      const { code, message } = error as NodeJS.ErrnoException;
      throw refusal('server_unreachable', { url: this.url, reason: code ?? message });
    }
  }

  async answerOf<T>(response: IncomingMessage): Promise<T> {
    const answer = await text(response)
      .then(JSON.parse)
      .catch(() => null);
    const [error] = answer?.errors ?? [];
    if (error) throw new InputError(known({ ...error.extensions, message: error.message }));
    if (answer === null || response.statusCode !== 200)
      throw refusal('server_unreachable', { url: this.url, reason: `HTTP ${response.statusCode}` });
    return answer;
  }

  /** Runs an operation, and gives its one root field. */
  async ask<T>(query: string, variables: object): Promise<T> {
    const response = await this.send('POST', '/graphql', [JSON.stringify({ query, variables })], {
      'content-type': 'application/json',
    });
    const [value] = Object.values(
      (await this.answerOf<{ data: Record<string, { userErrors?: { message: string }[] } | null> }>(response)).data,
    );
    if (value?.userErrors?.[0]) throw new InputError(known(value.userErrors[0]));
    return value as T;
  }
}
