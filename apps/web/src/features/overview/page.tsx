import { Upload } from 'lucide-react';
import { usePages } from '../../shared/api/pages.ts';
import { useHasRole } from '../../shared/api/session.ts';
import { LinkButton } from '../../shared/parts/buttons.tsx';
import { Card, Empty } from '../../shared/parts/card.tsx';
import { Page } from '../../shared/parts/page.tsx';
import { Paged } from '../../shared/parts/paged.tsx';
import { commonWords } from '../../shared/words/words.ts';
import { NoDesigns } from '../designs/no-designs.tsx';
import { WorkButtons } from '../designs/work-buttons.tsx';
import { Attention } from './attention.tsx';
import { DesignTable, Standings } from './design-table.tsx';
import { overviewWords } from './words.ts';

export function OverviewPage() {
  const mayWrite = useHasRole('ENGINEER');
  const designs = usePages(Standings, {}, (data) => data.designs);
  const hasDesigns = Boolean(designs.data?.totalCount);
  const welcome = (
    <Empty
      icon={Upload}
      title={overviewWords.welcome}
      note={mayWrite ? overviewWords.welcomeNote : overviewWords.welcomeViewer}
      actions={
        <>
          {mayWrite && (
            <LinkButton href="/import" variant="filled">
              {overviewWords.importFirst}
            </LinkButton>
          )}
          <LinkButton href="/planner">{commonWords.pages.planner}</LinkButton>
        </>
      }
    />
  );
  return (
    <Page
      title={commonWords.pages.overview}
      note={overviewWords.note}
      actions={mayWrite && hasDesigns && <WorkButtons />}
    >
      <Card>
        <Paged pages={designs} empty={<NoDesigns>{welcome}</NoDesigns>}>
          {(nodes) => <DesignTable designs={nodes} />}
        </Paged>
      </Card>
      {hasDesigns && <Attention />}
    </Page>
  );
}
