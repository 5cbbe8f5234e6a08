import { GitCompareArrows } from 'lucide-react';
import { ViewSelect } from '../../shared/forms/view-fields.tsx';
import { Empty } from '../../shared/parts/card.tsx';
import { Loaded } from '../../shared/parts/loaded.tsx';
import { ErrorNotice } from '../../shared/parts/notice.tsx';
import { Page } from '../../shared/parts/page.tsx';
import { useChoice, useView } from '../../shared/url/view.ts';
import { commonWords } from '../../shared/words/words.ts';
import { useStyles } from '../designs/catalog/marker.tsx';
import { AddDesign } from './add-design.tsx';
import { Comparison } from './comparison.tsx';
import { MemberCard, useMembers } from './members.tsx';
import { compareWords } from './words.ts';

const PERCENTS = ['1', '2', '5', '10', '20', '50'];

export default function ComparePage() {
  const requestedIds = [...new Set(useView().get('fits')?.split(',').filter(Boolean))];
  const percent = useChoice('percent', ['10', ...PERCENTS]);
  const query = useMembers(requestedIds);
  const fits = query.data?.filter((fit) => fit !== null) ?? [];
  const ids = fits.map(({ id }) => id);
  const styles = useStyles(fits.map(({ design }) => design.id));
  const lifePicker = (
    <>
      <span className="muted" aria-hidden>
        {compareWords.life}
      </span>
      <ViewSelect
        param="percent"
        aria-label={compareWords.life}
        options={PERCENTS.map((choice) => [choice, `B${choice}`] as const)}
        value={percent}
      />
    </>
  );
  return (
    <Page title={commonWords.pages.compare} note={compareWords.note} actions={lifePicker}>
      <Loaded query={query}>
        {() => (
          <>
            {fits.length < requestedIds.length && <ErrorNotice error={{ message: compareWords.missingFit }} />}
            <div className="members">
              {fits.map((fit, index) => (
                <MemberCard key={index} fit={fit} style={styles[index]!} ids={ids} index={index} />
              ))}
              <AddDesign members={fits} />
            </div>
            {fits.length < 2 ? (
              <Empty
                icon={GitCompareArrows}
                title={fits.length === 0 ? compareWords.pick : compareWords.pickAnother}
                note={compareWords.pickNote}
              />
            ) : (
              <Comparison fits={fits} percent={Number(percent)} styles={styles} />
            )}
          </>
        )}
      </Loaded>
    </Page>
  );
}
