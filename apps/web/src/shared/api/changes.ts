import { useQuery } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import type { Marks } from './follows.ts';
import { hasSessionEnded, queryClient } from './queries.ts';
import { Refresher } from './refresher.ts';
import { parseAnswer, unreachable } from './request.ts';

const POLL_EVERY_MS = 1000;
const IN_AN_OUTAGE_EVERY_MS = 3000;
/** Most jobs end within moments of the write that started them, so for a while after a write the poll is quicker. */
const AFTER_A_WRITE = { everyMs: 250, forMs: 3000 };
/** A connection that died while the laptop slept would otherwise hold the poll up for minutes. */
const TIMEOUT_MS = 10_000;

async function fetchMarks(signal: AbortSignal): Promise<Marks> {
  const text = await fetch('/changes', {
    signal: AbortSignal.any([signal, AbortSignal.timeout(TIMEOUT_MS)]),
  })
    .then((response) => response.text())
    .catch(() => Promise.reject(unreachable()));
  return parseAnswer<Marks>(text);
}

/**
 * Keeps every query true to the server, whoever changes it. It polls, because that needs no state on a server, and so
 * survives any proxy, restart or sleep. TanStack Query stops the poll in a hidden tab, and resumes it at once.
 * A query that is read before `isReady` is read twice.
 */
export function useChanges(): { isReady: boolean; error: Error | null } {
  const [refresher] = useState(() => new Refresher(queryClient.getQueryCache()));
  useEffect(() => refresher.watch(), [refresher]);
  const { isFetched, error, refetch } = useQuery({
    queryKey: ['changes'],
    async queryFn({ signal }) {
      const marks = await fetchMarks(signal);
      refresher.see(marks);
      return marks;
    },
    refetchInterval({ state }) {
      // Signing in again is a write, which starts the poll anew.
      if (state.error) return !hasSessionEnded(state.error) && IN_AN_OUTAGE_EVERY_MS;
      return performance.now() < refresher.lastWrite + AFTER_A_WRITE.forMs ? AFTER_A_WRITE.everyMs : POLL_EVERY_MS;
    },
    refetchOnWindowFocus: true,
    refetchOnReconnect: true,
    retry: (failures, error) => failures === 0 && !hasSessionEnded(error),
    gcTime: 0,
  });
  useEffect(
    () =>
      queryClient.getMutationCache().subscribe((event) => {
        // A refusal counts too, since it often means that a colleague was first.
        if (event.type !== 'updated' || !['success', 'error'].includes(event.action.type)) return;
        refresher.lastWrite = performance.now();
        void refetch();
      }),
    [refresher, refetch],
  );
  return { isReady: isFetched, error };
}
