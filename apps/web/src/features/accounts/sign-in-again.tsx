import { Button, Modal } from '@mantine/core';
import { queryClient, SESSION_KEY, useWrite } from '../../shared/api/queries.ts';
import { mutate } from '../../shared/api/request.ts';
import { resetSession } from '../../shared/api/session.ts';
import { TextField } from '../../shared/forms/fields.tsx';
import { FormError } from '../../shared/forms/form-error.tsx';
import { Form } from '../../shared/forms/form.tsx';
import { SignIn } from './sign-in.ts';
import { accountWords } from './words.ts';

/** Above any dialog of the page. */
const Z_INDEX = 1000;

/** Covers the page when its session has ended. The page lives on behind it, with all that was typed, for the same account. */
export function SignInAgain({ name }: { name: string }) {
  const signIn = useWrite(async (password: string) => {
    await mutate(SignIn, { name, password });
    await queryClient.invalidateQueries({ queryKey: SESSION_KEY });
  });
  return (
    <Modal
      opened
      title={<b>{accountWords.ended}</b>}
      zIndex={Z_INDEX}
      overlayProps={{ bg: 'var(--sunken)' }}
      withCloseButton={false}
      onClose={() => undefined}
    >
      <Form onSend={(values) => signIn.mutate(values.exact('password'))}>
        <p className="muted">{accountWords.endedNote(name)}</p>
        <input hidden readOnly autoComplete="username" value={name} />
        <TextField
          name="password"
          type="password"
          label={accountWords.password}
          autoComplete="current-password"
          data-autofocus
          required
        />
        <FormError error={signIn.error} />
        <div className="row end">
          <Button variant="default" onClick={resetSession}>
            {accountWords.otherAccount}
          </Button>
          <Button type="submit" loading={signIn.isPending}>
            {accountWords.signIn}
          </Button>
        </div>
      </Form>
    </Modal>
  );
}
