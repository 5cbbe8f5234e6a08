import { ChevronDown, ChevronUp } from 'lucide-react';
import { useState } from 'react';
import { Link } from 'wouter';
import { graphql, type ResultOf } from '../../shared/api/graphql.ts';
import { DASH, formatMoment } from '../../shared/words/formats.ts';
import { Marker } from '../designs/catalog/marker.tsx';
import { Details } from './details.tsx';
import { auditWords } from './words.ts';

export const Entry = graphql(`
  fragment Entry on AuditEntry {
    sequence
    at
    text
    reason
    actor {
      id
      tokenName
    }
    design {
      id
      name
    }
    dataset {
      id
      name
    }
    fit {
      id
    }
  }
`);

export function EntryItem({ entry }: { entry: ResultOf<typeof Entry> }) {
  const [isOpen, setIsOpen] = useState(false);
  const { sequence, at, text, actor, reason, design, dataset, fit } = entry;
  // The server's admin token has no account, so the sentence names it already.
  const tokenName = actor.id === 'environment' ? null : actor.tokenName;
  return (
    <li className="entry">
      <div>
        <span className="nowrap">{at ? formatMoment(at) : DASH}</span> <small>#{sequence}</small>
      </div>
      <div className="stack" style={{ gap: 2 }}>
        <p>
          {text}
          {reason && (
            <>
              {auditWords.beforeReason}
              <q>{reason}</q>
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
          {tokenName && <span>{auditWords.byToken(tokenName)}</span>}
        </p>
      </div>
      <button type="button" className="nav-item" aria-expanded={isOpen} onClick={() => setIsOpen(!isOpen)}>
        {auditWords.details} {isOpen ? <ChevronUp /> : <ChevronDown />}
      </button>
      {isOpen && <Details sequence={sequence} />}
    </li>
  );
}
