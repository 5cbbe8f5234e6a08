import { useState } from 'react';

/** `crypto.randomUUID` is missing where a lab serves plain HTTP. */
const newKey = (): string => crypto.getRandomValues(new Uint32Array(4)).join('-');

/**
 * Gives a write its idempotency key. If the answer is lost and the same `content` is sent again, the key is the same,
 * so nothing is written twice. Other content gets another key, or the server would drop it and report success.
 */
export function useRetryKey() {
  const [unanswered] = useState(() => new Map<string, string>());
  return async <Result>(content: unknown, send: (key: string) => Promise<Result>): Promise<Result> => {
    const text = JSON.stringify(content);
    const key = unanswered.get(text) ?? newKey();
    unanswered.set(text, key);
    const result = await send(key);
    unanswered.delete(text);
    return result;
  };
}
