import { Button, Modal } from '@mantine/core';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { useWrite } from '../api/queries.ts';
import { useRetryKey } from '../api/retry-key.ts';
import { Refused } from '../parts/message.tsx';
import { useWords } from '../words/language.ts';
import { commonWords } from '../words/words.ts';
import { ReasonField } from './fields.tsx';
import { Form } from './form.tsx';
import type { Typed } from './form.tsx';

export interface Closes {
  readonly onClose: () => void;
}

interface Props extends Closes {
  readonly title: string;
  readonly size?: 'md' | 'lg' | 'xl';
  readonly children?: ReactNode;
}

/** It is open for as long as it is rendered. A click beside it does not close it, which would lose what was typed. */
export function Dialog({ title, size = 'md', onClose, children }: Props) {
  const words = useWords(commonWords);
  const [opener] = useState(() => document.activeElement);
  function close() {
    onClose();
    if (opener instanceof HTMLElement) setTimeout(() => opener.focus());
  }
  return (
    <Modal
      opened
      title={<b>{title}</b>}
      size={size}
      onClose={close}
      closeOnClickOutside={false}
      closeButtonProps={{ 'aria-label': words.close }}
    >
      {children}
    </Modal>
  );
}

interface FormProps extends Props {
  readonly note?: ReactNode;
  readonly action?: string;
  /** `key` is for a write that takes an idempotency key. */
  readonly send: (typed: Typed, key: string) => Promise<unknown>;
}

/** A form that writes. If the server refuses, it stays open with what was typed, and says why. */
export function FormDialog({ note, action, send, children, ...dialog }: FormProps) {
  const words = useWords(commonWords);
  const keyed = useRetryKey();
  const write = useWrite((typed: Typed) => keyed([...typed.data], (key) => send(typed, key)));
  return (
    <Dialog {...dialog}>
      <Form onSend={(typed) => write.mutate(typed, { onSuccess: dialog.onClose })}>
        {note && <p className="muted">{note}</p>}
        {children}
        <Refused error={write.error} />
        <div className="row end">
          <Button variant="default" onClick={dialog.onClose}>
            {words.cancel}
          </Button>
          <Button type="submit" loading={write.isPending}>
            {action ?? words.save}
          </Button>
        </div>
      </Form>
    </Dialog>
  );
}

/** A write that needs nothing but a reason. */
export const ReasonDialog = ({
  send,
  ...dialog
}: Omit<FormProps, 'send'> & { send: (reason: string) => Promise<unknown> }) => (
  <FormDialog send={(typed) => send(typed.text('reason'))} {...dialog}>
    <ReasonField />
  </FormDialog>
);

export type OpenDialog = (dialog: (closes: Closes) => ReactNode) => void;

/** The one dialog that a view has open: render the first, and call the second with what to show. */
export function useDialog(): [ReactNode, OpenDialog] {
  const [shown, setShown] = useState<ReactNode>(null);
  return [shown, (dialog) => setShown(dialog({ onClose: () => setShown(null) }))];
}
