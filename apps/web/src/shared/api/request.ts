import { print } from '@0no-co/graphql.web';
import { currentLanguage } from '../words/language.ts';
import { commonWords } from '../words/words.ts';
import type { Operation } from './graphql.ts';

/** What the server refused, or that it could not be reached, in the user's language. */
export class Refusal extends Error {
  readonly code: string;

  constructor({ code, message }: { code: string; message: string }) {
    super(message);
    this.code = code;
  }
}

export const unreachable = (): Refusal =>
  new Refusal({ code: 'unreachable', message: commonWords[currentLanguage()].unreachable });

/** The body of an answer from any route. Part of an answer is not used, since a null in it could pass for "none". */
export function bodyOf<Body>(text: string): Body {
  let body: Body & { errors?: { message: string; extensions?: { code?: string } }[] };
  try {
    body = JSON.parse(text) as typeof body;
  } catch {
    // Such as a proxy's error page.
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
  const text = await fetch('/graphql', {
    method: 'POST',
    headers: { 'content-type': 'application/json', 'accept-language': currentLanguage() },
    body: JSON.stringify({ query: print(operation), variables }),
    signal,
  })
    .then((response) => response.text())
    .catch((error: unknown) => Promise.reject(signal?.aborted ? error : unreachable()));
  return bodyOf<{ data: Result }>(text).data;
}

interface Payload {
  readonly userErrors: readonly { message: string }[];
}

/** Runs a mutation and gives its one payload, or throws its `userErrors`. */
export async function mutate<Result extends Partial<Record<string, Payload>>, Variables>(
  operation: Operation<Result, Variables>,
  variables: Variables,
): Promise<NonNullable<Result[keyof Result]>> {
  const payload = Object.values(await request(operation, variables))[0] as NonNullable<Result[keyof Result]>;
  const refusals = payload.userErrors.map(({ message }) => message);
  if (refusals.length > 0) throw new Error(refusals.join(' '));
  return payload;
}
