import { formatLevel } from '@motorlife/export/content';
import { reportLabels } from '@motorlife/messages/labels';
import { Link } from 'wouter';
import { Card } from '../../shared/parts/card.tsx';
import { Facts } from '../../shared/parts/facts.tsx';
import { Notice, Warnings } from '../../shared/parts/notice.tsx';
import { dotted, formatMoment } from '../../shared/words/formats.ts';
import { translated } from '../../shared/words/language.ts';
import { settingName } from '../../shared/words/setting-names.ts';
import { conditionsText } from '../fits/conditions.ts';
import { b10Beside } from '../fits/figure-text.ts';
import { DoubtRange, NewerDraft, type Headline } from '../fits/headline.tsx';
import { settingText } from '../fits/setting-text.ts';
import { FitTags } from '../fits/tags.tsx';
import { fitWords } from '../fits/words.ts';
import { hasVerdict, requiredOfLives, type JudgedRequirement } from '../requirements/requirement.ts';
import type { Design } from './catalog/design.ts';
import { DesignLink } from './catalog/marker.tsx';
import { designWords } from './words.ts';

/** More cautions than this would push the requirements off the screen, so they start folded. */
const MAX_OPEN_CAUTIONS = 3;

function HeadlineFigures({ fit, requirements }: { fit: Headline; requirements: readonly JudgedRequirement[] }) {
  const report = translated(reportLabels);
  const b10 = b10Beside(hasVerdict(requirements), requiredOfLives(requirements, fit), fit);
  const sample = fitWords.failedOf(fit.sample.failures, fit.sample.units);
  return (
    <>
      <div>
        <p className="row">
          <span className="answer">
            {report.life('B10')} {b10.value}
          </span>
          <FitTags {...fit} />
        </p>
        <p className="muted">{dotted(b10.range, sample, conditionsText(fit), formatMoment(fit.createdAt))}</p>
        <DoubtRange fit={fit} />
      </div>
      {fit.newerDraft && (
        <Notice tone={fit.newerDraft.disagrees ? 'warn' : 'plain'}>
          <NewerDraft newer={fit.newerDraft} />
        </Notice>
      )}
      {fit.cautions.length > 0 && (
        <details open={fit.cautions.length <= MAX_OPEN_CAUTIONS}>
          <summary>{fitWords.cautions(fit.cautions.length)}</summary>
          <div className="stack tight">
            <Warnings warnings={fit.cautions} />
          </div>
        </details>
      )}
    </>
  );
}

interface Props {
  readonly design: Design & {
    readonly headlineFit: Headline | null;
    readonly judged: readonly JudgedRequirement[];
    readonly whyNoHeadline: { readonly message: string } | null;
  };
}

/** A design's headline fit, and the facts about the design. */
export function Standing({ design }: Props) {
  const fit = design.headlineFit;
  return (
    <Card title={designWords.headline} actions={fit && <Link href={`/results/${fit.id}`}>{designWords.openFit}</Link>}>
      {fit ? (
        <HeadlineFigures fit={fit} requirements={design.judged} />
      ) : (
        <p className="muted">{design.whyNoHeadline?.message}</p>
      )}
      <Facts
        facts={[
          [designWords.predecessor, design.predecessor && <DesignLink design={design.predecessor} />],
          [
            designWords.criteria,
            design.defaultCriteria !== null && settingText('failure_criteria', design.defaultCriteria, ''),
          ],
          [settingName('rated_efficiency'), design.ratedEfficiency && formatLevel(design.ratedEfficiency)],
          ...design.attributes.map(({ name, value }) => [name, value] as const),
        ]}
      />
    </Card>
  );
}
