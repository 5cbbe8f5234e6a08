import { Button, Menu } from '@mantine/core';
import { withBoundsAsMade } from '@motorlife/domain';
import { hasExposure } from '@motorlife/export/content';
import { Download } from 'lucide-react';
import { withWording } from '../../shared/api/wording.ts';
import { Dialog, useDialogs } from '../../shared/parts/dialog.tsx';
import { downloadJson } from '../../shared/parts/download.ts';
import { ConfigCaution } from '../analysis/config-caution.tsx';
import { resultOf, scopeOf, type Fit } from './fit.ts';
import { recordsConfig } from './records-config.ts';
import { resultWords } from './words.ts';

const RECORDS = 'life_records.csv';
const CONFIG = 'life_records.json';

const BUTTON = { variant: 'default', leftSection: <Download /> };

/** Settings name a stored mission, and the command needs its file. */
const missionFlag = ({ mission }: Fit) => mission && <span className="nowrap"> --mission MISSION</span>;

function FromRecords({ fit }: { fit: Fit }) {
  const url = fit.exportFiles.find(({ name }) => name === RECORDS)?.url;
  const result = resultOf(fit);
  if (hasExposure(result)) return <p>{resultWords.needsLogs}</p>;
  const config = recordsConfig(withBoundsAsMade(result.provenance.settings, result));
  return (
    <>
      <p>{resultWords.fromRecords}</p>
      <code>
        motorlife --input {RECORDS} <span className="nowrap">--config {CONFIG}</span>
        {missionFlag(fit)}
      </code>
      <div className="row">
        <Button {...BUTTON} component="a" href={url} download={RECORDS}>
          {RECORDS}
        </Button>
        <Button {...BUTTON} onClick={() => downloadJson(CONFIG, config)}>
          {CONFIG}
        </Button>
      </div>
    </>
  );
}

/** Offers two ways to repeat a fit on the command line: from its records, or from the original files. */
function ConfigDialog({ fit }: { fit: Fit }) {
  return (
    <Dialog title={resultWords.config} size="lg">
      <div className="stack">
        <FromRecords fit={fit} />
        <p>{resultWords.fromSources}</p>
        <code>motorlife --input FILES --config motorlife.json{missionFlag(fit)}</code>
        <ConfigCaution config={fit.settings} />
        <div className="row">
          <Button {...BUTTON} onClick={() => downloadJson('motorlife.json', fit.settings)}>
            motorlife.json
          </Button>
          {fit.mission && (
            <Button {...BUTTON} component="a" href={`/files/${fit.mission.fileId}`} download>
              {resultWords.missionFile}
            </Button>
          )}
        </div>
      </div>
    </Dialog>
  );
}

const extension = (name: string) => <span className="small muted">{name.split('.').at(-1)?.toUpperCase()}</span>;

export function Downloads({ fit }: { fit: Fit }) {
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
              href={withWording(url)}
              {...(name.endsWith('.html') ? { target: '_blank' } : { download: name })}
              rightSection={extension(name)}
            >
              {names.get(name) ?? name}
              {name === 'report.html' && isReportOutdated && <div className="small muted">{resultWords.frozen}</div>}
            </Menu.Item>
          ))}
          <Menu.Divider />
          <Menu.Item
            aria-haspopup="dialog"
            onClick={() => open(<ConfigDialog fit={fit} />)}
            rightSection={extension('json')}
          >
            {resultWords.config}
          </Menu.Item>
          <Menu.Item component="a" href={withWording(fit.evidenceUrl)} download rightSection={extension('zip')}>
            {resultWords.bundle}
          </Menu.Item>
        </Menu.Dropdown>
      </Menu>
    </>
  );
}
