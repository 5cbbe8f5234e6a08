import { ActionIcon, Menu } from '@mantine/core';
import { Ellipsis } from 'lucide-react';
import { useWords } from '../words/language.ts';
import { commonWords } from '../words/words.ts';

export type Action = readonly [label: string, act: () => void];

/** What can be done with the thing called `name`. An action that is false is left out. */
export function RowMenu({
  name,
  actions,
  isLarge,
}: {
  name: string;
  actions: readonly (Action | false)[];
  isLarge?: boolean;
}) {
  const label = useWords(commonWords).actionsFor(name);
  const offered = actions.filter((action) => action !== false);
  if (offered.length === 0) return null;
  return (
    <Menu position="bottom-end" shadow="md" withInitialFocusPlaceholder={false}>
      <Menu.Target>
        <ActionIcon variant={isLarge ? 'default' : 'subtle'} size={isLarge ? 36 : 'md'} color="gray" aria-label={label}>
          <Ellipsis />
        </ActionIcon>
      </Menu.Target>
      <Menu.Dropdown>
        {offered.map(([text, act]) => (
          <Menu.Item key={text} onClick={act}>
            {text}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
