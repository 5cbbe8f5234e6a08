import { Button, Modal } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { queryClient, SESSION_KEY } from '../../shared/api/queries.ts';
import { mutate } from '../../shared/api/request.ts';
import { leaveBrowser } from '../../shared/api/session.ts';
import { TextField } from '../../shared/forms/fields.tsx';
import { FormError } from '../../shared/forms/form-error.tsx';
import { Form } from '../../shared/forms/form.tsx';
import { SignIn } from './sign-in.ts';
import { accountWords } from './words.ts';

/** Above any dialog of the page. */
const Z_INDEX = 1000;

const OtherAccount = () => (
  <Button variant="default" onClick={leaveBrowser}>
    {accountWords.otherAccount}
  </Button>
);

function ByPassword({ name }: { name: string }) {
  const signIn = useMutation({
    mutationFn: async (password: string) => {
      await mutate(SignIn, { name, password });
      await queryClient.invalidateQueries({ queryKey: SESSION_KEY });
    },
  });
  return (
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
        <OtherAccount />
        <Button type="submit" loading={signIn.isPending}>
          {accountWords.signIn}
        </Button>
      </div>
    </Form>
  );
}

/** The demo's visitor has no password, and each start of the demo prints a new link. */
const ByLink = () => (
  <div className="stack">
    <p className="muted">{accountWords.endedDemoNote}</p>
    <div className="row end">
      <OtherAccount />
    </div>
  </div>
);

/** Covers the page when its session has ended. The page lives on behind it, with what was typed, for the same account. */
export function SignInAgain({ name, isDemo }: { name: string; isDemo: boolean }) {
  return (
    <Modal
      opened
      title={<b>{accountWords.ended}</b>}
      zIndex={Z_INDEX}
      overlayProps={{ bg: 'var(--sunken)' }}
      withCloseButton={false}
      onClose={() => undefined}
    >
      {isDemo ? <ByLink /> : <ByPassword name={name} />}
    </Modal>
  );
}
