import { useWindowEvent } from '@mantine/hooks';
import { useEffect } from 'react';

/** What takes a step through the history back, while a part of the page must not be left. */
let undoStep: (() => void) | undefined;

/** Call this before the first render: listeners on the window run in the order of their adding, and the router has one. */
export function interceptHistory(): void {
  addEventListener('popstate', (event) => {
    if (!undoStep) return;
    event.stopImmediatePropagation();
    undoStep();
  });
}

/** While `shouldStay`, undoes Back and Forward, and calls `onStay`. The browser itself asks before the document is left. */
export function useStay(shouldStay: boolean, onStay: () => void): void {
  useEffect(() => {
    if (!shouldStay) return;
    const url = location.href;
    const state: unknown = history.state;
    undoStep = () => {
      history.pushState(state, '', url);
      onStay();
    };
    return () => {
      undoStep = undefined;
    };
  });
  useWindowEvent('beforeunload', (event) => shouldStay && event.preventDefault());
}
