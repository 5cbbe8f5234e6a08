import { print } from '@0no-co/graphql.web';
import { commonWords } from '../words/words.ts';
import type { Operation, ResultOf, UserError } from './graphql.ts';
import { wordingHeaders } from './wording.ts';

/** What went wrong, in the user's language, and what it is about. */
export interface Reason {
  readonly message: string;
  /** The argument at fault, such as `records.3.time`. */
  readonly field?: string | null;
  /** The keys of the settings that the message names. */
  readonly settings?: readonly string[];
}

type CodedReason = Reason & { readonly code: string; readonly params?: Readonly<Record<string, unknown>> };

/** The server refused a request, or could not be reached. */
export class Refusal extends Error implements CodedReason {
  readonly code: string;
  readonly field: Reason['field'];
  readonly settings: Reason['settings'];
  readonly params: CodedReason['params'];

  constructor({ code, message, field, settings, params }: CodedReason) {
    super(message);
    this.code = code;
    this.field = field;
    this.settings = settings;
    this.params = params;
  }
}

export const unreachable = (): Refusal => new Refusal({ code: 'unreachable', message: commonWords.unreachable });

interface AnsweredError {
  readonly message: string;
  readonly extensions?: Partial<CodedReason>;
}

/** The variable that graphql-js could not coerce, which only its sentence names. */
function coercedField(message: string): string | undefined {
  const path = / at "([\w.[\]]+)"; /.exec(message)?.[1] ?? /^Variable "\$(\w+)"/.exec(message)?.[1];
  return path?.replace(/\[(\d+)]/g, '.$1');
}

/** The server's own codes are in lower case. Any other error is GraphQL's, in English and meant for a programmer. */
function refusalOf({ message, extensions = {} }: AnsweredError): Refusal {
  const { code = 'UNKNOWN' } = extensions;
  if (code === 'not_signed_in') return new Refusal({ code, message: commonWords.sessionEnded });
  if (code === code.toLowerCase()) return new Refusal({ ...extensions, code, message });
  if (code === 'BAD_USER_INPUT')
    return new Refusal({ code, message: commonWords.badValue, field: coercedField(message) });
  return new Refusal({ code, message: commonWords.notUnderstood });
}

/** Throws an answer's first error, even beside partial data, since a null in those could pass for "none". */
export function parseAnswer<Body>(text: string): Body {
  let body: Body & { errors?: AnsweredError[] };
  try {
    body = JSON.parse(text) as typeof body;
  } catch {
    // Something other than the server answered, such as a proxy with its error page.
    throw unreachable();
  }
  const error = body.errors?.[0];
  if (error) throw refusalOf(error);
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
  readonly userErrors: readonly ResultOf<typeof UserError>[];
}

/** Runs a mutation and gives its one payload, or throws its refusal. */
export async function mutate<Result extends Partial<Record<string, Payload>>, Variables>(
  operation: Operation<Result, Variables>,
  variables: Variables,
): Promise<NonNullable<Result[keyof Result]>> {
  const result = await request(operation, variables);
  const payload = Object.values(result)[0] as NonNullable<Result[keyof Result]>;
  const [reason] = payload.userErrors;
  if (reason) throw new Refusal(reason as CodedReason);
  return payload;
}
