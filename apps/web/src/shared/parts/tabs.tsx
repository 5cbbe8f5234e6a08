import { Tabs } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { changeView, useChoice } from '../url/view.ts';

interface Tab {
  readonly key: string;
  readonly label: string;
  readonly panel: ReactNode;
}

/** Tabs that keep the chosen one in the URL, as `?tab=`. A tab that is false is left out. */
export function UrlTabs({ tabs }: { tabs: readonly (Tab | false)[] }) {
  const shown = tabs.filter((tab) => tab !== false);
  const keys = shown.map(({ key }) => key);
  // A tab that a colleague's import adds in front must not take the place of the open one.
  const [firstKey] = useState(keys[0]);
  const chosen = useChoice('tab', [...keys.filter((key) => key === firstKey), ...keys]);
  return (
    <Tabs value={chosen} onChange={(tab) => changeView({ tab })} className="stack">
      <Tabs.List className="tab-list">
        {shown.map(({ key, label }) => (
          <Tabs.Tab key={key} value={key}>
            {label}
          </Tabs.Tab>
        ))}
      </Tabs.List>
      {shown.map(({ key, panel }) => (
        <Tabs.Panel key={key} value={key}>
          {key === chosen && <div className="stack">{panel}</div>}
        </Tabs.Panel>
      ))}
    </Tabs>
  );
}
