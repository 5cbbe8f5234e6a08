import { Button } from '@mantine/core';
import { useSetState } from '@mantine/hooks';
import { criteriaText } from '@motorlife/export/content';
import { Form } from '../../shared/forms/form.tsx';
import { DialogButton, LinkButton, SmallButton } from '../../shared/parts/buttons.tsx';
import { Dialog, useDialogs } from '../../shared/parts/dialog.tsx';
import { changeView, linkTo } from '../../shared/url/view.ts';
import { currentLanguage } from '../../shared/words/language.ts';
import { JudgingFields } from '../criteria/judging-fields.tsx';
import type { JudgingDraft } from '../criteria/judging.ts';
import { useJudging, type Dataset } from './dataset.ts';
import { datasetWords } from './words.ts';

function CriteriaDialog({ initial }: { initial: JudgingDraft }) {
  const { close } = useDialogs();
  const [draft, change] = useSetState(initial);
  function apply() {
    changeView({ criteria: JSON.stringify(draft) }, { step: true });
    close();
  }
  return (
    <Dialog title={datasetWords.tryCriteria} size="lg">
      <Form onSend={apply}>
        <JudgingFields draft={draft} onChange={change} />
        <div className="row end">
          <Button type="submit">{datasetWords.apply}</Button>
        </div>
      </Form>
    </Dialog>
  );
}

/** Says by which criteria the logs on this page are judged, and lets anyone try others. */
export function CriteriaBar({ dataset }: { dataset: Dataset }) {
  const { draft, criteria, source } = useJudging(dataset);
  return (
    <header className="card-head">
      <div>
        <h2>{datasetWords.judgedBy(criteriaText(criteria, currentLanguage()))}</h2>
        <p>{datasetWords.judgedFrom[source]}</p>
      </div>
      <div className="row">
        <DialogButton size="xs" dialog={<CriteriaDialog initial={draft} />}>
          {datasetWords.tryCriteria}
        </DialogButton>
        {source === 'view' && (
          <SmallButton onClick={() => changeView({ criteria: null }, { step: true })}>
            {datasetWords.stopTrying}
          </SmallButton>
        )}
        {source === 'view' && dataset.mayWrite && (
          <LinkButton size="xs" href={linkTo('/analysis', { dataset: dataset.id, settings: JSON.stringify(draft) })}>
            {datasetWords.analyseSo}
          </LinkButton>
        )}
      </div>
    </header>
  );
}
