import { useSessionStorage } from '@mantine/hooks';
import { useEffect, useRef } from 'react';
import type { Input } from '../../shared/api/graphql.ts';
import { useCaller } from '../../shared/api/session.ts';
import { useView } from '../../shared/url/view.ts';
import { DETECTED, type ReadingDraft } from './reading.ts';

export interface Uploaded {
  readonly id: string;
  readonly name: string;
  readonly size: number;
}

/** All that has been chosen and typed for an import. */
export interface Work {
  readonly files: readonly Uploaded[];
  readonly draft: ReadingDraft;
  readonly overlap: Input<'Overlap'> | '';
  readonly designName: string;
  /** Null while it is the usual name, in whichever language. */
  readonly datasetName: string | null;
  readonly isSent: boolean;
}

export const NO_WORK: Work = {
  files: [],
  draft: DETECTED,
  overlap: '',
  designName: '',
  datasetName: null,
  isSent: false,
};

export type ChangeWork = (change: Partial<Work> | ((work: Work) => Partial<Work>)) => void;

const serialize = (work: Work) => JSON.stringify({ ...work, draft: { ...work.draft, units: [...work.draft.units] } });

/** A page of an earlier release may have written it, and so left out a setting. */
function deserialize(text = '{}'): Work {
  const { draft, ...work } = JSON.parse(text) as Partial<Work>;
  return { ...NO_WORK, ...work, draft: { ...DETECTED, ...draft, units: new Map(draft?.units) } };
}

/**
 * Keeps the work for as long as the browser's tab is open, so that Back, a link or a reload loses nothing. Work that was
 * sent comes back only with its job. An upload that ends after the page was left still adds its files.
 */
export function useWork(): [Work, ChangeWork] {
  const key = `motorlife-import-${useCaller().id}`;
  const options = { key, defaultValue: NO_WORK, getInitialValueInEffect: false, serialize, deserialize };
  const [kept, keep] = useSessionStorage(options);
  const hasJob = useView().has('job');
  const work = kept.isSent && !hasJob ? NO_WORK : kept;
  const latest = useRef(work);
  useEffect(() => {
    latest.current = work;
  }, [work]);
  const changeWork: ChangeWork = (change) => {
    latest.current = { ...latest.current, ...(typeof change === 'function' ? change(latest.current) : change) };
    keep(latest.current);
  };
  return [work, changeWork];
}
