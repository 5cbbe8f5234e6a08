import { ActionIcon, Menu } from '@mantine/core';
import { Ellipsis } from 'lucide-react';
import type { ReactNode } from 'react';
import { navigate } from 'wouter/use-browser-location';
import { commonWords } from '../words/words.ts';
import { useDialogs } from './dialog.tsx';

/** An item of a menu. It opens a dialog, goes to a page, or calls a function. */
export interface Action {
  readonly label: string;
  readonly dialog?: ReactNode;
  readonly href?: string;
  readonly onSelect?: () => void;
}

interface Props {
  /** The name of what the actions are done to. */
  readonly name: string;
  /** An action that is false is left out. */
  readonly actions: readonly (Action | false)[];
  readonly isLarge?: boolean;
}

export function RowMenu({ name, actions, isLarge }: Props) {
  const label = commonWords.actionsFor(name);
  const { open } = useDialogs();
  const offered = actions.filter((action) => action !== false);
  if (offered.length === 0) return null;
  function select({ dialog, href, onSelect }: Action) {
    if (dialog) open(dialog);
    if (href) navigate(href);
    onSelect?.();
  }
  return (
    <Menu position="bottom-end" shadow="md" withInitialFocusPlaceholder={false}>
      <Menu.Target>
        <ActionIcon variant={isLarge ? 'default' : 'subtle'} size={isLarge ? 36 : 'md'} color="gray" aria-label={label}>
          <Ellipsis />
        </ActionIcon>
      </Menu.Target>
      <Menu.Dropdown>
        {offered.map((action) => (
          <Menu.Item
            key={action.label}
            aria-haspopup={action.dialog ? 'dialog' : undefined}
            onClick={() => select(action)}
          >
            {action.label}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
