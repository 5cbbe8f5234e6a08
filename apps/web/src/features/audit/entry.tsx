import { ChevronDown, ChevronUp } from 'lucide-react';
import { useState } from 'react';
import { Link } from 'wouter';
import { Table } from '../../shared/parts/table.tsx';
import { DASH, formatMoment } from '../../shared/words/formats.ts';
import { Marker } from '../designs/catalog/marker.tsx';
import { jobWords } from '../jobs/words.ts';
import { actionWords } from './actions.ts';
import { differencesOf } from './differences.ts';
import type { Entry, Fields } from './entry-fields.ts';
import { auditWords } from './words.ts';

function Details({ entry }: { entry: Entry }) {
  const { records, recordCount, recordsDigest, checkpoint } = entry;
  const rows = differencesOf(entry);
  const code = (text: string) => <code className="hash">{text}</code>;
  return (
    <div className="group stack tight small">
      {rows.length > 0 && (
        <Table
          label={auditWords.details}
          className="compact"
          rows={rows}
          columns={[
            { head: auditWords.field, cell: ({ field }) => <code className="muted">{field}</code> },
            { head: auditWords.before, cell: ({ before }) => code(before) },
            { head: auditWords.after, cell: ({ after }) => code(after) },
          ]}
        />
      )}
      {recordsDigest && (
        <p>
          {auditWords.digestOnly(recordCount)} {code(recordsDigest)}
        </p>
      )}
      {!recordsDigest && rows.length === 0 && <p>{auditWords.unchanged}</p>}
      {!recordsDigest && records.length < recordCount && <p>{auditWords.firstRows(records.length, recordCount)}</p>}
      <p className="muted">
        {auditWords.checkpoint} {code(checkpoint)}
      </p>
    </div>
  );
}

/** The name of what an entry's action was done to. */
function subjectName({ action, records }: Entry): string {
  const ofActionType = records.filter(({ type }) => action.startsWith(`${type}.`));
  // An import that replaces a file lists the old file too, but only the new one has no `before`.
  const subject = ofActionType.find(({ before }) => before === null) ?? ofActionType[0] ?? records[0];
  const { name, motorSerial, serial, line, kind, count } = (subject?.after ?? subject?.before ?? {}) as Fields;
  if (subject?.type === 'job') return jobWords.kinds[kind === 'import' ? 'IMPORT' : 'ANALYSIS'];
  if (subject?.type === 'failed_sign_ins') return String(count);
  const place = typeof line === 'number' ? `(${auditWords.line(line)})` : '';
  return String(name ?? motorSerial ?? serial ?? place);
}

export function EntryItem({ entry }: { entry: Entry }) {
  const [isOpen, setIsOpen] = useState(false);
  const { sequence, at, action, actor, reason, design, dataset, fit } = entry;
  const name = subjectName(entry);
  const sentences: Readonly<Record<string, string>> = actionWords;
  const [start, end] = (sentences[action] ?? action).split('%');
  return (
    <li className="entry">
      <div>
        <span className="nowrap">{at ? formatMoment(at) : DASH}</span>
        <small>#{sequence}</small>
      </div>
      <div className="stack" style={{ gap: 2 }}>
        <p>
          {actor.id === null ? auditWords.server : auditWords.subject(actor.name)}
          {start}
          {end !== undefined && <b>{name}</b>}
          {end}
          {reason && (
            <>
              {' '}
              · <q>{reason}</q>
            </>
          )}
        </p>
        <p className="row small muted">
          {design && (
            <span className="named">
              <Marker designId={design.id} />
              <Link href={`/designs/${design.id}`}>{design.name}</Link>
            </span>
          )}
          {dataset && <Link href={`/datasets/${dataset.id}`}>{dataset.name}</Link>}
          {fit && <Link href={`/results/${fit.id}`}>{auditWords.openFit}</Link>}
          {actor.tokenName && <span>{auditWords.byToken(actor.tokenName)}</span>}
        </p>
      </div>
      <button type="button" className="nav-item" aria-expanded={isOpen} onClick={() => setIsOpen(!isOpen)}>
        {auditWords.details} {isOpen ? <ChevronUp /> : <ChevronDown />}
      </button>
      {isOpen && <Details entry={entry} />}
    </li>
  );
}
