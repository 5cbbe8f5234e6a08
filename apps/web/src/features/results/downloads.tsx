import { Button, Menu } from '@mantine/core';
import { Download } from 'lucide-react';
import { useDialogs } from '../../shared/parts/dialog.tsx';
import { currentLanguage } from '../../shared/words/language.ts';
import { ConfigDialog } from './config-dialog.tsx';
import type { Fit } from './fit.ts';
import { scopeOf } from './scope.ts';
import { resultWords } from './words.ts';

const extension = (name: string) => <span className="small muted">{name.split('.').at(-1)?.toUpperCase()}</span>;

export function Downloads({ fit }: { fit: Fit }) {
  const language = currentLanguage();
  const { open } = useDialogs();
  const { scope, flags } = scopeOf(fit);
  const isReportOutdated = fit.status === 'APPROVED' && fit.isStale;
  const names = new Map(Object.entries(resultWords.files));
  const order = [...names.keys()];
  const files = fit.exportFiles.toSorted((first, second) => order.indexOf(first.name) - order.indexOf(second.name));
  return (
    <>
      <Menu position="bottom-end" shadow="md" withInitialFocusPlaceholder={false}>
        <Menu.Target>
          <Button variant="default" leftSection={<Download />}>
            {resultWords.download}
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
              {name === 'report.html' && isReportOutdated && <div className="small muted">{resultWords.frozen}</div>}
            </Menu.Item>
          ))}
          <Menu.Divider />
          <Menu.Item onClick={() => open(<ConfigDialog fit={fit} />)} rightSection={extension('json')}>
            {resultWords.config}
          </Menu.Item>
          <Menu.Item
            component="a"
            href={`${fit.evidenceUrl}?language=${language}`}
            download
            rightSection={extension('zip')}
          >
            {resultWords.bundle}
          </Menu.Item>
        </Menu.Dropdown>
      </Menu>
    </>
  );
}
