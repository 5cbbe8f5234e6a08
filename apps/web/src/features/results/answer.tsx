import { Blocks } from '../../shared/parts/blocks.tsx';
import { Card } from '../../shared/parts/card.tsx';
import { Loaded } from '../../shared/parts/loaded.tsx';
import { useStory, type Fit } from './fit.ts';
import { Verdicts } from './verdicts.tsx';

export function Answer({ fit }: { fit: Fit }) {
  const story = useStory(fit);
  return (
    <Card>
      <div className="stack tight">
        <Verdicts fit={fit} isTold={!story.error} />
        <Loaded query={story} height={56}>
          {({ lead }) => <Blocks blocks={lead} />}
        </Loaded>
      </div>
    </Card>
  );
}
