import { Button } from '@mantine/core';
import { useDocumentTitle, useWindowEvent } from '@mantine/hooks';
import { useMutation } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { graphql, UserError } from '../../shared/api/graphql.ts';
import { mutate } from '../../shared/api/request.ts';
import { resetSession } from '../../shared/api/session.ts';
import { TextField } from '../../shared/forms/fields.tsx';
import { FormError } from '../../shared/forms/form-error.tsx';
import { Form } from '../../shared/forms/form.tsx';
import { Notice } from '../../shared/parts/notice.tsx';
import { Logo, Preferences } from '../../shared/parts/preferences.tsx';
import { commonWords } from '../../shared/words/words.ts';
import { NewPassword } from './new-password.tsx';
import { SignIn } from './sign-in.ts';
import { accountWords } from './words.ts';

const CreateAdministrator = graphql(
  `
    mutation CreateAdministrator($code: String!, $name: String!, $password: String!) {
      administratorCreate(code: $code, name: $name, password: $password) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [UserError],
);

const fragmentParams = () => new URLSearchParams(location.hash.slice(1));

/**
 * The form for signing in, or for making the first administrator. A link that the server prints has its secret in
 * the URL's fragment, which never reaches a log.
 */
export function Entrance({ needsSetup, isDemo }: { needsSetup: boolean; isDemo: boolean }) {
  const [linkParams, setLinkParams] = useState(fragmentParams);
  // Pasting the link over this page changes only the fragment.
  useWindowEvent('hashchange', () => setLinkParams(fragmentParams()));
  const {
    mutate: enter,
    error,
    isPending,
  } = useMutation({
    async mutationFn({ code, ...account }: { code?: string; name: string; password: string }) {
      if (code === undefined) await mutate(SignIn, account);
      else await mutate(CreateAdministrator, { code, ...account });
      await resetSession();
    },
  });
  useEffect(() => {
    if (location.hash) history.replaceState(null, '', location.pathname + location.search);
    const name = linkParams.get('name');
    const password = linkParams.get('password');
    // Only the demo takes such a link. On a real server it could sign someone in to an attacker's account.
    if (isDemo && name && password) enter({ name, password });
  }, [linkParams, isDemo, enter]);
  const signInHint = isDemo ? accountWords.demoLink : accountWords.forgot;
  const title = needsSetup ? accountWords.setup : accountWords.signIn;
  useDocumentTitle(`${title} · Motorlife`);

  return (
    <main className="entrance">
      <div className="stack tight" style={{ textAlign: 'center' }}>
        <p className="brand">
          <Logo /> Motorlife
        </p>
        <p className="muted">{accountWords.tagline}</p>
      </div>
      {isDemo && (
        <Notice tone="info">
          <b>{commonWords.demo}</b> {commonWords.demoNote}
        </Notice>
      )}
      <Form
        className="card"
        onSend={(values) =>
          enter({
            name: values.text('name'),
            password: values.exact('password'),
            ...(needsSetup && { code: values.text('code') }),
          })
        }
      >
        <h1 className="answer">{title}</h1>
        {needsSetup && <p className="muted">{accountWords.setupNote}</p>}
        {needsSetup && (
          <TextField
            key={linkParams.get('code')}
            name="code"
            label={accountWords.code}
            description={accountWords.codeNote}
            defaultValue={linkParams.get('code') ?? ''}
            required
          />
        )}
        <TextField name="name" label={commonWords.name} autoComplete="username" autoFocus required />
        {needsSetup ? (
          <NewPassword label={accountWords.password} />
        ) : (
          <TextField
            name="password"
            type="password"
            label={accountWords.password}
            description={signInHint}
            autoComplete="current-password"
            required
          />
        )}
        <FormError error={error} />
        <Button type="submit" loading={isPending}>
          {needsSetup ? accountWords.create : accountWords.signIn}
        </Button>
      </Form>
      <div className="row" style={{ justifyContent: 'center' }}>
        <Preferences />
      </div>
    </main>
  );
}
