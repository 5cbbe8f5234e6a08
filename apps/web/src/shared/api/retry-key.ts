import { useState } from 'react';

/** This avoids `crypto.randomUUID`, which browsers withhold from a page that is served over plain HTTP. */
const newKey = (): string => crypto.getRandomValues(new Uint32Array(4)).join('-');

/**
 * Gives a write its idempotency key. If the answer is lost and the same `content` is sent again, the key is the same,
 * so nothing is written twice. Other content gets another key, or the server would drop it and report success.
 */
export function useRetryKey() {
  const [pendingKeys] = useState(() => new Map<string, string>());
  return async <Result>(content: unknown, send: (key: string) => Promise<Result>): Promise<Result> => {
    const text = JSON.stringify(content);
    const key = pendingKeys.get(text) ?? newKey();
    pendingKeys.set(text, key);
    const result = await send(key);
    pendingKeys.delete(text);
    return result;
  };
}
