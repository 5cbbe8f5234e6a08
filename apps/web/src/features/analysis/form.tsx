import { Button, Checkbox } from '@mantine/core';
import { criteriaText } from '@motorlife/export/content';
import { formatCount } from '@motorlife/messages';
import { resultLabels } from '@motorlife/messages/labels';
import { useMutation } from '@tanstack/react-query';
import { Download, Play } from 'lucide-react';
import { graphql } from '../../shared/api/graphql.ts';
import type { Input } from '../../shared/api/graphql.ts';
import { mutate, request } from '../../shared/api/request.ts';
import { useRetryKey } from '../../shared/api/retry-key.ts';
import { Form } from '../../shared/forms/form.tsx';
import { SmallButton } from '../../shared/parts/buttons.tsx';
import { Card } from '../../shared/parts/card.tsx';
import { downloadJson } from '../../shared/parts/download.ts';
import { Facts } from '../../shared/parts/facts.tsx';
import { ErrorNotice } from '../../shared/parts/message.tsx';
import { Notice } from '../../shared/parts/notice.tsx';
import { useUrlDraft } from '../../shared/url/draft.ts';
import { changeView, useView } from '../../shared/url/view.ts';
import { formatMoment } from '../../shared/words/formats.ts';
import { useLanguage, useWords } from '../../shared/words/language.ts';
import { settingWords } from '../../shared/words/setting-words.ts';
import { DepartureNotices } from '../criteria/departure-notices.tsx';
import { criteriaOf } from '../criteria/draft.ts';
import { targetText } from '../fits/target-text.ts';
import { isUnderWay, useJob } from '../jobs/job.ts';
import { JobProgress } from '../jobs/progress.tsx';
import { ConfigCaution } from './config-caution.tsx';
import { isTrial, requirementsFor, standingOf } from './consequences.ts';
import { analysisDraft, draftOf, settingsOf } from './draft.ts';
import type { Earlier } from './draft.ts';
import { SettingsPanel } from './settings-panel.tsx';
import type { AnalysisDataset } from './subject.ts';
import { settingsInForce } from './summary.ts';
import { lifeUnit } from './target-draft.ts';
import { analysisWords } from './words.ts';

const StartAnalysis = graphql(`
  mutation StartAnalysis($id: ID!, $settings: AnalysisSettingsInput, $isTrial: Boolean!, $key: String) {
    analysisStart(datasetId: $id, settings: $settings, isTrial: $isTrial, idempotencyKey: $key) {
      job {
        id
      }
      userErrors {
        message
      }
    }
  }
`);

const ConfigFile = graphql(`
  query ConfigFile($id: ID!, $settings: AnalysisSettingsInput) {
    dataset(id: $id) {
      configFile(settings: $settings)
    }
  }
`);

interface Props {
  readonly dataset: AnalysisDataset;
  readonly earlier: (Earlier & { readonly createdAt: string; readonly status: Input<'FitStatus'> }) | undefined;
}

export function AnalysisForm({ dataset, earlier }: Props) {
  const { id, design } = dataset;
  const words = useWords(analysisWords);
  const labels = useWords(resultLabels);
  const { analysis: names } = useWords(settingWords);
  const language = useLanguage();
  const usual = draftOf(earlier, design, dataset.unitsNeedingEquivalent[0]);
  const [draft, change] = useUrlDraft('settings', analysisDraft, usual);
  const motors = dataset.loggedMotors.totalCount;
  const records = dataset.failureRecords.totalCount;
  const timeUnit = dataset.timeUnit ?? 'h';
  const settings = settingsOf(draft, motors > 0);
  const asked = { settings, isTrial: isTrial(draft, dataset) };
  const targets = draft.targets.map(
    (one) =>
      `B${one.percent} ≥ ${one.life || '?'} ${lifeUnit(one, draft, timeUnit)}, C${one.confidence || draft.confidence}`,
  );
  const requirements = requirementsFor(draft, dataset).map(targetText);

  const followed = useJob(useView().get('job'));
  const job = followed.data?.job;
  const withRetryKey = useRetryKey();
  const start = useMutation({
    mutationFn: () => withRetryKey(asked, (key) => mutate(StartAnalysis, { id, ...asked, key })),
  });
  const config = useMutation({
    mutationFn: () => request(ConfigFile, { id, settings }),
    onSuccess: (data) => downloadJson('motorlife.json', data.dataset?.configFile),
  });
  const contents = [
    motors > 0 && words.logged(formatCount(motors)),
    records > 0 && words.recorded(formatCount(records)),
  ];
  const reset = (
    <SmallButton onClick={() => changeView({ from: 'defaults', settings: null })}>{words.reset}</SmallButton>
  );

  return (
    <Form
      className="columns main-side"
      onSend={() => start.mutate(undefined, { onSuccess: ({ job }) => changeView({ job: job?.id }) })}
    >
      <fieldset className="plain stack" disabled={isUnderWay(job)}>
        {earlier && (
          <Notice tone={earlier.status === 'WITHDRAWN' ? 'warn' : 'info'} action={reset}>
            {words.carried(formatMoment(earlier.createdAt))} {earlier.status === 'WITHDRAWN' && words.carriedWithdrawn}
          </Notice>
        )}
        <SettingsPanel draft={draft} onChange={change} dataset={dataset} />
      </fieldset>
      <Card title={words.summary} className="sticky">
        <Facts
          facts={[
            [words.holds, contents.filter(Boolean).join(', ')],
            [labels.criteria, motors > 0 && criteriaText(criteriaOf(draft.criteria), language).replaceAll('NaN', '?')],
            [labels.method, `${words.kinds[draft.analysis]}, ${words.methods[draft.method]}`],
            [labels.bounds, labels.sides[draft.sides === 'TWO' ? 'two' : 'lower'](`${draft.confidence}%`)],
            [names.target, (targets.length > 0 ? targets : requirements).join('; ')],
            ...settingsInForce(draft, { hasLogs: motors > 0, timeUnit }, language),
          ]}
        />
        {motors > 0 && !isUnderWay(job) && <DepartureNotices draft={draft} onChange={change} design={design} />}
        <Checkbox
          label={words.trial}
          description={words.standings[standingOf(draft, dataset)]}
          checked={asked.isTrial}
          disabled={isUnderWay(job)}
          onChange={({ target }) => change({ isTrial: target.checked })}
        />
        {draft.isTrial === null && asked.isTrial && <Notice tone="info">{words.triesShape}</Notice>}
        {job && <JobProgress job={job} />}
        <ErrorNotice error={start.error ?? followed.error ?? config.error} />
        {!isUnderWay(job) && (
          <Button type="submit" size="md" leftSection={<Play />} loading={start.isPending || followed.isLoading}>
            {words.start}
          </Button>
        )}
        <Button
          variant="default"
          leftSection={<Download />}
          loading={config.isPending}
          onClick={({ currentTarget }) => currentTarget.form?.reportValidity() && config.mutate()}
        >
          {words.config}
        </Button>
        {config.isSuccess && <ConfigCaution config={config.data.dataset?.configFile} remedy={words.configRemedy} />}
        <p className="small muted">
          {words.configNote}{' '}
          <code>
            <span className="flag">motorlife --input FILES</span> <span className="flag">--config motorlife.json</span>
          </code>
        </p>
      </Card>
    </Form>
  );
}
