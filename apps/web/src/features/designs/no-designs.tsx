import { Archive } from 'lucide-react';
import type { ReactNode } from 'react';
import { LinkButton } from '../../shared/parts/buttons.tsx';
import { Empty } from '../../shared/parts/card.tsx';
import { useCatalog } from './catalog/catalog.ts';
import { designWords } from './words.ts';

/** Stands for an empty list of designs. `children` say that there is none, which is untrue if some are archived. */
export function NoDesigns({ children }: { children: ReactNode }) {
  if (!useCatalog().data?.some(({ isArchived }) => isArchived)) return children;
  const show = <LinkButton href="/designs?archived=1">{designWords.showArchived}</LinkButton>;
  return <Empty icon={Archive} title={designWords.allArchived} actions={show} />;
}
