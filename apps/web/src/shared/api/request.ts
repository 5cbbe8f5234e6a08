import { print } from '@0no-co/graphql.web';
import { commonWords } from '../words/words.ts';
import type { Operation } from './graphql.ts';
import { wordingHeaders } from './wording.ts';

/** The server refused a request, or could not be reached. The message is in the user's language. */
export class Refusal extends Error {
  readonly code: string;

  constructor({ code, message }: { code: string; message: string }) {
    super(message);
    this.code = code;
  }
}

export const unreachable = (): Refusal => new Refusal({ code: 'unreachable', message: commonWords.unreachable });

/** Throws an answer's first error, even beside partial data, since a null in those could pass for "none". */
export function parseAnswer<Body>(text: string): Body {
  let body: Body & { errors?: { message: string; extensions?: { code?: string } }[] };
  try {
    body = JSON.parse(text) as typeof body;
  } catch {
    // Something other than the server answered, such as a proxy with its error page.
    throw unreachable();
  }
  const error = body.errors?.[0];
  if (error) throw new Refusal({ code: error.extensions?.code ?? 'unknown', message: error.message });
  return body;
}

export async function request<Result, Variables>(
  operation: Operation<Result, Variables>,
  variables: Variables,
  signal?: AbortSignal,
): Promise<Result> {
  let text: string;
  try {
    const response = await fetch('/graphql', {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...wordingHeaders() },
      body: JSON.stringify({ query: print(operation), variables }),
      signal,
    });
    text = await response.text();
  } catch (error) {
    throw signal?.aborted ? error : unreachable();
  }
  return parseAnswer<{ data: Result }>(text).data;
}

interface Payload {
  readonly userErrors: readonly { message: string }[];
}

/** Runs a mutation and gives its one payload, or throws its `userErrors`. */
export async function mutate<Result extends Partial<Record<string, Payload>>, Variables>(
  operation: Operation<Result, Variables>,
  variables: Variables,
): Promise<NonNullable<Result[keyof Result]>> {
  const result = await request(operation, variables);
  const payload = Object.values(result)[0] as NonNullable<Result[keyof Result]>;
  const refusals = payload.userErrors.map(({ message }) => message);
  if (refusals.length > 0) throw new Error(refusals.join(' '));
  return payload;
}
