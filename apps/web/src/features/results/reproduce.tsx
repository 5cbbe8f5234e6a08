import { Button } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { Repeat } from 'lucide-react';
import { graphql } from '../../shared/api/graphql.ts';
import { request } from '../../shared/api/request.ts';
import { Refused } from '../../shared/parts/message.tsx';
import { Notice } from '../../shared/parts/notice.tsx';
import { Card } from '../../shared/parts/page.tsx';
import { Table } from '../../shared/parts/table.tsx';
import { useWords } from '../../shared/words/language.ts';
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

export function Reproduce({ id }: { id: string }) {
  const words = useWords(reviewWords);
  const run = useMutation({ mutationFn: () => request(Reproduction, { id }) });
  const found = run.data?.fit?.reproduction;
  return (
    <Card title={words.reproduce} note={words.reproduceNote}>
      <div>
        <Button variant="default" leftSection={<Repeat />} loading={run.isPending} onClick={() => run.mutate()}>
          {words.reproduce}
        </Button>
      </div>
      {found && (
        <Notice tone={found.matches ? 'good' : found.explanation ? 'warn' : 'bad'}>
          {found.explanation?.message ?? words[found.matches ? 'matches' : 'differs'](found.engineVersion)}
        </Notice>
      )}
      <Refused error={run.error ?? found?.failure} />
      {found && found.differences.length > 0 && (
        <>
          <Table
            label={words.reproduce}
            rows={found.differences}
            columns={[
              { head: words.value, cell: ({ path }) => <code>{path}</code> },
              { head: words.stored, cell: ({ stored }) => JSON.stringify(stored) },
              { head: words.reproduced, cell: ({ reproduced }) => JSON.stringify(reproduced) },
            ]}
          />
          <p className="small muted">{words.firstDifferences}</p>
        </>
      )}
    </Card>
  );
}
