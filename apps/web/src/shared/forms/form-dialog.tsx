import { Button } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useRetryKey } from '../api/queries.ts';
import { Dialog, useDialogs, type DialogProps } from '../parts/dialog.tsx';
import { commonWords } from '../words/words.ts';
import { ReasonField } from './fields.tsx';
import { FormError } from './form-error.tsx';
import { Form, type FormValues } from './form.tsx';

interface Props extends DialogProps {
  readonly note?: ReactNode;
  /** The label of the button that sends the form. By default it is "Save". */
  readonly action?: string;
  /** The form cannot be sent while this is true. */
  readonly isBlocked?: boolean;
  /** `key` is for a mutation that takes an idempotency key. */
  readonly send: (values: FormValues, key: string) => Promise<unknown>;
}

/** A form that writes to the server. If the server refuses, it stays open with what was typed, and says why, by the field at fault. */
export function FormDialog({ note, action, isBlocked, send, children, ...dialog }: Props) {
  const { close } = useDialogs();
  const withRetryKey = useRetryKey();
  const write = useMutation({
    mutationFn: (values: FormValues) => withRetryKey([...values.data], (key) => send(values, key)),
  });
  return (
    <Dialog {...dialog}>
      <Form onSend={(values) => write.mutate(values, { onSuccess: close })}>
        {note && <p className="muted">{note}</p>}
        {children}
        <FormError error={isBlocked ? null : write.error} />
        <div className="row end">
          <Button variant="default" onClick={close}>
            {commonWords.cancel}
          </Button>
          <Button type="submit" loading={write.isPending} disabled={isBlocked}>
            {action ?? commonWords.save}
          </Button>
        </div>
      </Form>
    </Dialog>
  );
}

/** A dialog for a write that needs nothing but a reason. */
export const ReasonDialog = ({
  send,
  ...dialog
}: Omit<Props, 'send'> & { send: (reason: string) => Promise<unknown> }) => (
  <FormDialog send={(values) => send(values.text('reason'))} {...dialog}>
    <ReasonField data-autofocus />
  </FormDialog>
);
