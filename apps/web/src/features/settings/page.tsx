import { Button } from '@mantine/core';
import { useState } from 'react';
import { graphql } from '../../shared/api/graphql.ts';
import { useAsk } from '../../shared/api/queries.ts';
import { mutate } from '../../shared/api/request.ts';
import { useCaller, useMay } from '../../shared/api/session.ts';
import { FormDialog, ReasonDialog, useDialog } from '../../shared/forms/dialog.tsx';
import type { Closes } from '../../shared/forms/dialog.tsx';
import { TextField } from '../../shared/forms/fields.tsx';
import type { Typed } from '../../shared/forms/form.tsx';
import { Facts } from '../../shared/parts/facts.tsx';
import { Loaded } from '../../shared/parts/loaded.tsx';
import { Notice, Tag } from '../../shared/parts/notice.tsx';
import { Card, Page } from '../../shared/parts/page.tsx';
import { UrlTabs } from '../../shared/parts/tabs.tsx';
import { useWords } from '../../shared/words/language.ts';
import { commonWords } from '../../shared/words/words.ts';
import { Tokens } from './tokens.tsx';
import { KeepTokens, NewPassword, newPasswordIn, Users } from './users.tsx';
import { settingsWords } from './words.ts';

const ChangePassword = graphql(`
  mutation ChangePassword($current: String!, $password: String!, $keepTokens: Boolean!) {
    passwordChange(currentPassword: $current, newPassword: $password, keepTokens: $keepTokens) {
      userErrors {
        message
      }
    }
  }
`);

const RulesQuery = graphql(`
  query Rules {
    serverSettings {
      requiresSecondPerson
    }
  }
`);

const UpdateRules = graphql(`
  mutation UpdateRules($isOn: Boolean, $reason: String) {
    serverSettingsUpdate(requiresSecondPerson: $isOn, reason: $reason) {
      userErrors {
        message
      }
    }
  }
`);

function Account() {
  const words = useWords(settingsWords);
  const common = useWords(commonWords);
  const { name, role } = useCaller();
  const [dialog, open] = useDialog();
  const [hasChanged, setHasChanged] = useState(false);
  async function send(typed: Typed) {
    await mutate(ChangePassword, { current: typed.exact('current'), ...newPasswordIn(typed) });
    setHasChanged(true);
  }
  const change = (closes: Closes) => (
    <FormDialog title={words.changePassword} note={words.changeNote} send={send} {...closes}>
      <TextField
        name="current"
        type="password"
        label={words.currentPassword}
        autoComplete="current-password"
        data-autofocus
        required
      />
      <NewPassword />
      <KeepTokens />
    </FormDialog>
  );
  return (
    <Card>
      <Facts
        facts={[
          [common.name, name],
          [words.role, `${common.roles[role]}. ${words.roleNotes[role]}`],
        ]}
      />
      {hasChanged && <Notice tone="good">{words.changed}</Notice>}
      <div>
        <Button variant="default" onClick={() => open(change)}>
          {words.changePassword}
        </Button>
      </div>
      {dialog}
    </Card>
  );
}

function Rules() {
  const words = useWords(settingsWords);
  const [dialog, open] = useDialog();
  return (
    <Card>
      <Loaded query={useAsk(RulesQuery, {})} height={36}>
        {({ serverSettings: { requiresSecondPerson: isOn } }) => {
          const verb = isOn ? words.turnOff : words.turnOn;
          const send = (reason: string) => mutate(UpdateRules, { isOn: !isOn, reason });
          return (
            <div className="row apart">
              <p className="row">
                {words.secondPerson} <Tag tone={isOn ? 'good' : 'plain'}>{isOn ? words.isOn : words.isOff}</Tag>
              </p>
              <Button
                variant="default"
                onClick={() =>
                  open((closes) => <ReasonDialog title={words.secondPerson} action={verb} send={send} {...closes} />)
                }
              >
                {verb}
              </Button>
            </div>
          );
        }}
      </Loaded>
      {dialog}
    </Card>
  );
}

export default function SettingsPage() {
  const { tabs } = useWords(settingsWords);
  const common = useWords(commonWords);
  const isAdministrator = useMay('ADMINISTRATOR');
  return (
    <Page title={common.pages.settings}>
      <UrlTabs
        tabs={[
          { key: 'account', label: tabs.account, panel: <Account /> },
          { key: 'tokens', label: tabs.tokens, panel: <Tokens /> },
          isAdministrator && { key: 'users', label: tabs.users, panel: <Users /> },
          isAdministrator && { key: 'rules', label: tabs.rules, panel: <Rules /> },
        ]}
      />
    </Page>
  );
}
