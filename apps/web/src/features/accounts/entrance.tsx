import { Button } from '@mantine/core';
import { useDocumentTitle, useWindowEvent } from '@mantine/hooks';
import { useMutation } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { graphql } from '../../shared/api/graphql.ts';
import { mutate } from '../../shared/api/request.ts';
import { startAfresh } from '../../shared/api/session.ts';
import { TextField } from '../../shared/forms/fields.tsx';
import { Form } from '../../shared/forms/form.tsx';
import { Refused } from '../../shared/parts/message.tsx';
import { Notice } from '../../shared/parts/notice.tsx';
import { Logo, Preferences } from '../../shared/parts/preferences.tsx';
import { useWords } from '../../shared/words/language.ts';
import { commonWords } from '../../shared/words/words.ts';
import { accountWords } from './words.ts';

const SignIn = graphql(`
  mutation SignIn($name: String!, $password: String!) {
    signIn(name: $name, password: $password) {
      userErrors {
        message
      }
    }
  }
`);

const CreateAdministrator = graphql(`
  mutation CreateAdministrator($code: String!, $name: String!, $password: String!) {
    administratorCreate(code: $code, name: $name, password: $password) {
      userErrors {
        message
      }
    }
  }
`);

const fragment = () => new URLSearchParams(location.hash.slice(1));

/** Signing in, or making the first administrator. A printed link has its secret in the fragment, which no log sees. */
export function Entrance({ needsSetup, isDemo }: { needsSetup: boolean; isDemo: boolean }) {
  const words = useWords(accountWords);
  const common = useWords(commonWords);
  const [printed, setPrinted] = useState(fragment);
  // Pasting the link over this very page changes only the fragment.
  useWindowEvent('hashchange', () => setPrinted(fragment()));
  const {
    mutate: enter,
    error,
    isPending,
  } = useMutation({
    async mutationFn({ code, ...account }: { code?: string; name: string; password: string }) {
      await (code === undefined ? mutate(SignIn, account) : mutate(CreateAdministrator, { code, ...account }));
      await startAfresh();
    },
  });
  useEffect(() => {
    if (location.hash) history.replaceState(null, '', location.pathname + location.search);
    const name = printed.get('name');
    const password = printed.get('password');
    // On a real server, such a link could sign someone in to an account of another's choosing.
    if (isDemo && name && password) enter({ name, password });
  }, [printed, isDemo, enter]);
  const title = needsSetup ? words.setup : words.signIn;
  useDocumentTitle(`${title} · Motorlife`);

  return (
    <main className="entrance">
      <div className="stack tight" style={{ textAlign: 'center' }}>
        <p className="brand">
          <Logo /> Motorlife
        </p>
        <p className="muted">{words.tagline}</p>
      </div>
      {isDemo && (
        <Notice tone="info">
          <b>{common.demo}</b> {common.demoNote}
        </Notice>
      )}
      <Form
        className="card"
        onSend={(typed) =>
          enter({
            name: typed.text('name'),
            password: typed.exact('password'),
            ...(needsSetup && { code: typed.text('code') }),
          })
        }
      >
        <h1 className="answer">{title}</h1>
        {needsSetup && <p className="muted">{words.setupNote}</p>}
        {needsSetup && (
          <TextField
            key={printed.get('code')}
            name="code"
            label={words.code}
            description={words.codeNote}
            defaultValue={printed.get('code') ?? ''}
            required
          />
        )}
        <TextField name="name" label={common.name} autoComplete="username" autoFocus required />
        <TextField
          name="password"
          type="password"
          label={words.password}
          description={needsSetup ? words.passwordRule : isDemo ? words.demoLink : words.forgot}
          autoComplete={needsSetup ? 'new-password' : 'current-password'}
          required
        />
        <Refused error={error} />
        <Button type="submit" loading={isPending}>
          {needsSetup ? words.create : words.signIn}
        </Button>
      </Form>
      <div className="row" style={{ justifyContent: 'center' }}>
        <Preferences />
      </div>
    </main>
  );
}
