import { Button } from '@mantine/core';
import { Download } from 'lucide-react';
import type { Input } from '../../shared/api/graphql.ts';
import { withWording } from '../../shared/api/wording.ts';
import { Dialog } from '../../shared/parts/dialog.tsx';
import { auditWords } from './words.ts';

const FileButton = ({ href, children }: { href: string; children: string }) => (
  <Button variant="default" component="a" href={href} download leftSection={<Download />}>
    {children}
  </Button>
);

interface Props {
  readonly filter: Input<'AuditFilterInput'>;
  /** The name of the design in the filter. */
  readonly design: string | undefined;
}

/** Offers the entries on screen as a table, and the chain, which can be verified only if it is whole. */
export function DownloadDialog({ filter, design }: Props) {
  const table = withWording('/audit.csv', { ...filter, actions: filter.actions?.join() });
  return (
    <Dialog title={auditWords.download} size="lg">
      <div className="stack">
        <p>{auditWords.tableNote}</p>
        <div className="row">
          <FileButton href={table}>{auditWords.table}</FileButton>
        </div>
        <p>
          {auditWords.wholeNote} {design && auditWords.designNote(design)}
        </p>
        <div className="row">
          <FileButton href={withWording('/audit.jsonl')}>{auditWords.whole}</FileButton>
          {design && <FileButton href={withWording('/audit.jsonl', { design })}>{auditWords.forDesign}</FileButton>}
        </div>
      </div>
    </Dialog>
  );
}
