import { Button } from '@mantine/core';
import { Download } from 'lucide-react';
import { Dialog } from '../../shared/forms/dialog.tsx';
import type { Closes } from '../../shared/forms/dialog.tsx';
import { download, downloadConfig } from '../../shared/parts/download.ts';
import { useWords } from '../../shared/words/language.ts';
import { ConfigCaution } from '../analysis/config-caution.tsx';
import { resultOf } from './fit.ts';
import type { Fit } from './fit.ts';
import { recordsConfig } from './records-config.ts';
import { resultWords } from './words.ts';

const RECORDS = 'life_records.csv';
const CONFIG = 'life_records.json';

/** The two ways to the command line: from the records that the fit used, or from the original files. */
export function ConfigDialog({ fit, onClose }: Closes & { fit: Fit }) {
  const words = useWords(resultWords);
  const url = fit.exportFiles.find(({ name }) => name === RECORDS)?.url;
  const config = `${JSON.stringify(recordsConfig(resultOf(fit).provenance.settings), null, 2)}\n`;
  const look = { variant: 'default', leftSection: <Download /> };
  return (
    <Dialog title={words.config} size="lg" onClose={onClose}>
      <div className="stack">
        <p>{words.fromRecords}</p>
        <code>
          motorlife --input {RECORDS} --config {CONFIG}
        </code>
        <div className="row">
          <Button {...look} component="a" href={url} download={RECORDS}>
            {RECORDS}
          </Button>
          <Button {...look} onClick={() => download(CONFIG, 'application/json', config)}>
            {CONFIG}
          </Button>
        </div>
        <p>{words.fromSources}</p>
        <code>motorlife --input FILES --config motorlife.json</code>
        <ConfigCaution config={fit.settings} />
        <div className="row">
          <Button {...look} onClick={() => downloadConfig(fit.settings)}>
            motorlife.json
          </Button>
        </div>
      </div>
    </Dialog>
  );
}
