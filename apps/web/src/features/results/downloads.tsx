import { Button, Menu } from '@mantine/core';
import { Download } from 'lucide-react';
import { useDialogs } from '../../shared/parts/dialog.tsx';
import { useLanguage, useWords } from '../../shared/words/language.ts';
import { ConfigDialog } from './config-dialog.tsx';
import type { Fit } from './fit.ts';
import { useScope } from './scope.ts';
import { resultWords } from './words.ts';

const extension = (name: string) => <span className="small muted">{name.split('.').at(-1)?.toUpperCase()}</span>;

export function Downloads({ fit }: { fit: Fit }) {
  const words = useWords(resultWords);
  const language = useLanguage();
  const { open } = useDialogs();
  const { scope, flags } = useScope(fit);
  const isReportOutdated = fit.status === 'APPROVED' && fit.isStale;
  const names = new Map(Object.entries(words.files));
  const order = [...names.keys()];
  const files = fit.exportFiles.toSorted((first, second) => order.indexOf(first.name) - order.indexOf(second.name));
  return (
    <>
      <Menu position="bottom-end" shadow="md" withInitialFocusPlaceholder={false}>
        <Menu.Target>
          <Button variant="default" leftSection={<Download />}>
            {words.download}
          </Button>
        </Menu.Target>
        <Menu.Dropdown maw={360}>
          {[...flags, ...scope].map((line) => (
            <Menu.Label key={line} c={flags.includes(line) ? 'var(--warn)' : 'var(--muted)'}>
              {line}
            </Menu.Label>
          ))}
          {flags.length + scope.length > 0 && <Menu.Divider />}
          {files.map(({ name, url }) => (
            <Menu.Item
              key={name}
              component="a"
              href={`${url}?language=${language}`}
              {...(name.endsWith('.html') ? { target: '_blank' } : { download: name })}
              rightSection={extension(name)}
            >
              {names.get(name) ?? name}
              {name === 'report.html' && isReportOutdated && <div className="small muted">{words.frozen}</div>}
            </Menu.Item>
          ))}
          <Menu.Divider />
          <Menu.Item onClick={() => open(<ConfigDialog fit={fit} />)} rightSection={extension('json')}>
            {words.config}
          </Menu.Item>
          <Menu.Item
            component="a"
            href={`${fit.evidenceUrl}?language=${language}`}
            download
            rightSection={extension('zip')}
          >
            {words.bundle}
          </Menu.Item>
        </Menu.Dropdown>
      </Menu>
    </>
  );
}
