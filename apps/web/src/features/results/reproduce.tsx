import { Button } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { Repeat } from 'lucide-react';
import { graphql, type ResultOf } from '../../shared/api/graphql.ts';
import { request } from '../../shared/api/request.ts';
import { Card } from '../../shared/parts/card.tsx';
import { ErrorNotice, Notice } from '../../shared/parts/notice.tsx';
import { Table } from '../../shared/parts/table.tsx';
import { currentLanguage } from '../../shared/words/language.ts';
import { pathText, valueText } from './difference-text.ts';
import { reviewWords } from './review-words.ts';

const Reproduction = graphql(`
  query Reproduction($id: ID!) {
    fit(id: $id) {
      reproduction {
        matches
        engineVersion
        explanation {
          message
        }
        failure {
          message
        }
        differences {
          path
          stored
          reproduced
        }
      }
    }
  }
`);
type Reproduction = NonNullable<ResultOf<typeof Reproduction>['fit']>['reproduction'];

function Outcome({ reproduction: { matches, explanation, engineVersion } }: { reproduction: Reproduction }) {
  if (matches) return <Notice tone="good">{explanation?.message ?? reviewWords.matches(engineVersion)}</Notice>;
  if (explanation) return <Notice tone="warn">{explanation.message}</Notice>;
  return <Notice tone="bad">{reviewWords.differs(engineVersion)}</Notice>;
}

export function Reproduce({ id }: { id: string }) {
  const run = useMutation({ mutationFn: () => request(Reproduction, { id }) });
  const reproduction = run.data?.fit?.reproduction;
  const language = currentLanguage();
  return (
    <Card title={reviewWords.reproduce} note={reviewWords.reproduceNote}>
      <div>
        <Button variant="default" leftSection={<Repeat />} loading={run.isPending} onClick={() => run.mutate()}>
          {reviewWords.reproduce}
        </Button>
      </div>
      {reproduction && <Outcome reproduction={reproduction} />}
      <ErrorNotice error={run.error ?? reproduction?.failure} />
      {reproduction && reproduction.differences.length > 0 && (
        <>
          <Table
            label={reviewWords.reproduce}
            rows={reproduction.differences}
            columns={[
              { head: reviewWords.value, cell: ({ path }) => pathText(path, language) },
              { head: reviewWords.stored, cell: ({ path, stored }) => valueText(path, stored, language) },
              { head: reviewWords.reproduced, cell: ({ path, reproduced }) => valueText(path, reproduced, language) },
            ]}
          />
          <p className="small muted">{reviewWords.firstDifferences}</p>
        </>
      )}
    </Card>
  );
}
