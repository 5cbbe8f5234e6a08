import { useWindowEvent } from '@mantine/hooks';
import { useEffect, useRef } from 'react';

/**
 * While `shouldStay`, undoes Back and Forward before the router hears of them, and calls `onStay`. The browser itself
 * asks before the document is left.
 */
export function useStay(shouldStay: boolean, onStay: () => void): void {
  const entry = useRef({ url: '', state: null as unknown });
  useEffect(() => {
    entry.current = { url: location.href, state: history.state };
  });
  function undo(event: PopStateEvent) {
    if (!shouldStay) return;
    event.stopImmediatePropagation();
    history.pushState(entry.current.state, '', entry.current.url);
    onStay();
  }
  useWindowEvent('popstate', undo, true);
  useWindowEvent('beforeunload', (event) => shouldStay && event.preventDefault());
}
