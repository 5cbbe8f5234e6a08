import { GitCompareArrows } from 'lucide-react';
import { Empty } from '../../shared/parts/card.tsx';
import { Loaded } from '../../shared/parts/loaded.tsx';
import { ErrorNotice } from '../../shared/parts/notice.tsx';
import { Page } from '../../shared/parts/page.tsx';
import { useView } from '../../shared/url/view.ts';
import { commonWords } from '../../shared/words/words.ts';
import { useStyles } from '../designs/catalog/marker.tsx';
import { AddDesign } from './add-design.tsx';
import { Comparison } from './comparison.tsx';
import { MemberCard, useMembers } from './members.tsx';
import { QuestionFields, useQuestion } from './question.tsx';
import { compareWords } from './words.ts';

export default function ComparePage() {
  const requestedIds = [...new Set(useView().get('fits')?.split(',').filter(Boolean))];
  const query = useMembers(requestedIds);
  const fits = query.data?.filter((fit) => fit !== null) ?? [];
  const question = useQuestion(fits);
  const hasMission = question.mission !== null;
  const styles = useStyles(fits.map(({ design }) => design.id));
  return (
    <Page title={commonWords.pages.compare} note={compareWords.note}>
      <Loaded query={query}>
        {() => (
          <>
            {fits.length < requestedIds.length && <ErrorNotice error={{ message: compareWords.missingFit }} />}
            <div className="members">
              {fits.map((fit, index) => (
                <MemberCard
                  key={index}
                  fit={fit}
                  style={styles[index]!}
                  members={fits}
                  index={index}
                  hasMission={hasMission}
                />
              ))}
              <AddDesign members={fits} hasMission={hasMission} />
            </div>
            {fits.length > 0 && <QuestionFields question={question} fits={fits} />}
            {fits.length < 2 ? (
              <Empty
                icon={GitCompareArrows}
                title={fits.length === 0 ? compareWords.pick : compareWords.pickAnother}
                note={compareWords.pickNote}
              />
            ) : (
              <Comparison fits={fits} question={question} styles={styles} />
            )}
          </>
        )}
      </Loaded>
    </Page>
  );
}
