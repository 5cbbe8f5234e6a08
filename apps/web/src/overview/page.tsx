import { Upload } from 'lucide-react';
import { usePages } from '../api/pages.ts';
import { Paged } from '../parts/loaded.tsx';
import { Card, Empty, LinkButton, Page } from '../parts/page.tsx';
import { WorkButtons } from '../parts/work-buttons.tsx';
import { useWords } from '../shell/language.ts';
import { useMay } from '../shell/session.ts';
import { commonWords } from '../shell/words.ts';
import { Attention } from './attention.tsx';
import { DesignTable, Standings } from './design-table.tsx';
import { overviewWords } from './words.ts';

export function OverviewPage() {
  const [words, { pages }] = [useWords(overviewWords), useWords(commonWords)];
  const mayWrite = useMay('ENGINEER');
  const designs = usePages(Standings, {}, (data) => data.designs);
  const hasDesigns = Boolean(designs.data?.totalCount);
  const welcome = (
    <Empty
      icon={Upload}
      title={words.welcome}
      note={mayWrite ? words.welcomeNote : words.welcomeViewer}
      actions={
        <>
          {mayWrite && (
            <LinkButton href="/import" variant="filled">
              {words.importFirst}
            </LinkButton>
          )}
          <LinkButton href="/planner">{pages.planner}</LinkButton>
        </>
      }
    />
  );
  return (
    <Page title={pages.overview} note={words.note} actions={mayWrite && hasDesigns && <WorkButtons />}>
      <Card>
        <Paged pages={designs} empty={welcome}>
          {(nodes) => <DesignTable designs={nodes} />}
        </Paged>
      </Card>
      {hasDesigns && <Attention />}
    </Page>
  );
}
