import { useHasRole } from '../../shared/api/session.ts';
import { Page } from '../../shared/parts/page.tsx';
import { UrlTabs } from '../../shared/parts/tabs.tsx';
import { useWords } from '../../shared/words/language.ts';
import { commonWords } from '../../shared/words/words.ts';
import { Account } from './account.tsx';
import { Rules } from './rules.tsx';
import { Tokens } from './tokens.tsx';
import { Users } from './users.tsx';
import { settingsWords } from './words.ts';

export default function SettingsPage() {
  const { tabs } = useWords(settingsWords);
  const common = useWords(commonWords);
  const isAdministrator = useHasRole('ADMINISTRATOR');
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
