import { Button, Modal } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { createContext, use, useEffect, useMemo, useState, type ReactNode } from 'react';
import { useStay } from '../url/stay.ts';
import { commonWords } from '../words/words.ts';
import { Notice } from './notice.tsx';

interface Dialogs {
  /** A dialog keeps the props that it was opened with, so a correction names the revision that the user saw. */
  readonly open: (dialog: ReactNode) => void;
  readonly close: () => void;
}

const DialogsContext = createContext<Dialogs | null>(null);
export const useDialogs = (): Dialogs => use(DialogsContext)!;

/** Shows a page's open dialog. The dialog outlives the row that opened it, which a colleague may remove meanwhile. */
export function DialogHost({ children }: { children: ReactNode }) {
  const [dialog, open] = useState<ReactNode>(null);
  const dialogs = useMemo(() => ({ open, close: () => open(null) }), []);
  useWindowEvent('popstate', dialogs.close);
  return (
    <DialogsContext value={dialogs}>
      {children}
      {dialog}
    </DialogsContext>
  );
}

export interface DialogProps {
  readonly title: string;
  readonly size?: 'md' | 'lg' | 'xl';
  readonly children?: ReactNode;
}

const scrollIntoView = (element: Element | null) => element?.scrollIntoView({ block: 'center' });

/** Once something has been typed in it, Back and Escape ask before they close it. A click outside never does. */
export function Dialog({ title, size = 'md', children }: DialogProps) {
  const { close } = useDialogs();
  const [opener] = useState(() => document.activeElement as HTMLElement | null);
  const [hasTyped, setHasTyped] = useState(false);
  const [isAsking, setIsAsking] = useState(false);
  useStay(hasTyped, () => setIsAsking(true));
  // Mantine gives the focus back only if a dialog stays mounted while it closes.
  useEffect(() => () => opener?.focus({ preventScroll: true }), [opener]);
  const discard = (
    <Button size="xs" variant="default" onClick={close} ref={scrollIntoView}>
      {commonWords.discard}
    </Button>
  );
  return (
    <Modal
      opened
      title={<b>{title}</b>}
      size={size}
      onClose={hasTyped ? () => setIsAsking(true) : close}
      closeOnClickOutside={false}
      closeButtonProps={{ 'aria-label': commonWords.close }}
    >
      <div className="stack" onChange={() => setHasTyped(true)}>
        {isAsking && (
          <div role="status">
            <Notice tone="warn" action={discard}>
              {commonWords.unsent}
            </Notice>
          </div>
        )}
        <div>{children}</div>
      </div>
    </Modal>
  );
}
