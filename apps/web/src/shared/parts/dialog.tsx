import { Modal } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { createContext, use, useMemo, useState, type ReactNode } from 'react';
import { commonWords } from '../words/words.ts';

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

/** A click outside it does not close it, since that would lose what was typed. */
export function Dialog({ title, size = 'md', children }: DialogProps) {
  const { close } = useDialogs();
  const [opener] = useState(() => document.activeElement);
  function dismiss() {
    close();
    if (opener instanceof HTMLElement) setTimeout(() => opener.focus());
  }
  return (
    <Modal
      opened
      title={<b>{title}</b>}
      size={size}
      onClose={dismiss}
      closeOnClickOutside={false}
      closeButtonProps={{ 'aria-label': commonWords.close }}
    >
      {children}
    </Modal>
  );
}
