import { Button } from '@mantine/core';
import { Download } from 'lucide-react';
import { Dialog } from '../../shared/parts/dialog.tsx';
import { downloadJson } from '../../shared/parts/download.ts';
import { ConfigCaution } from '../analysis/config-caution.tsx';
import { resultOf } from './fit.ts';
import type { Fit } from './fit.ts';
import { recordsConfig } from './records-config.ts';
import { resultWords } from './words.ts';

const RECORDS = 'life_records.csv';
const CONFIG = 'life_records.json';

/** Offers two ways to repeat a fit on the command line: from its records, or from the original files. */
export function ConfigDialog({ fit }: { fit: Fit }) {
  const url = fit.exportFiles.find(({ name }) => name === RECORDS)?.url;
  const config = recordsConfig(resultOf(fit).provenance.settings);
  const buttonProps = { variant: 'default', leftSection: <Download /> };
  return (
    <Dialog title={resultWords.config} size="lg">
      <div className="stack">
        <p>{resultWords.fromRecords}</p>
        <code>
          motorlife --input {RECORDS} --config {CONFIG}
        </code>
        <div className="row">
          <Button {...buttonProps} component="a" href={url} download={RECORDS}>
            {RECORDS}
          </Button>
          <Button {...buttonProps} onClick={() => downloadJson(CONFIG, config)}>
            {CONFIG}
          </Button>
        </div>
        <p>{resultWords.fromSources}</p>
        <code>motorlife --input FILES --config motorlife.json</code>
        <ConfigCaution config={fit.settings} />
        <div className="row">
          <Button {...buttonProps} onClick={() => downloadJson('motorlife.json', fit.settings)}>
            motorlife.json
          </Button>
        </div>
      </div>
    </Dialog>
  );
}
