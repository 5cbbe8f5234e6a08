import { useHasRole } from '../../shared/api/session.ts';
import { Page } from '../../shared/parts/page.tsx';
import { UrlTabs } from '../../shared/parts/tabs.tsx';
import { commonWords } from '../../shared/words/words.ts';
import { Account } from './account.tsx';
import { Rules } from './rules.tsx';
import { Tokens } from './tokens.tsx';
import { Users } from './users.tsx';
import { settingsWords } from './words.ts';

export default function SettingsPage() {
  const isAdministrator = useHasRole('ADMINISTRATOR');
  return (
    <Page title={commonWords.pages.settings}>
      <UrlTabs
        tabs={[
          { key: 'account', label: settingsWords.tabs.account, panel: <Account /> },
          { key: 'tokens', label: settingsWords.tabs.tokens, panel: <Tokens /> },
          isAdministrator && { key: 'users', label: settingsWords.tabs.users, panel: <Users /> },
          isAdministrator && { key: 'rules', label: settingsWords.tabs.rules, panel: <Rules /> },
        ]}
      />
    </Page>
  );
}
