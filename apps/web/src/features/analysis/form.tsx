import { Button, Checkbox } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { Download, Play } from 'lucide-react';
import { useEffect, useState } from 'react';
import { navigate } from 'wouter/use-browser-location';
import { graphql, UserError } from '../../shared/api/graphql.ts';
import { useRetryKey } from '../../shared/api/queries.ts';
import { mutate, request } from '../../shared/api/request.ts';
import { checkFields } from '../../shared/forms/field-error.tsx';
import { FormError } from '../../shared/forms/form-error.tsx';
import { Form } from '../../shared/forms/form.tsx';
import { SmallButton } from '../../shared/parts/buttons.tsx';
import { Card } from '../../shared/parts/card.tsx';
import { downloadJson } from '../../shared/parts/download.ts';
import { Notice } from '../../shared/parts/notice.tsx';
import { useUrlDraft } from '../../shared/url/draft.ts';
import { changeView, useView } from '../../shared/url/view.ts';
import { formatMoment } from '../../shared/words/formats.ts';
import { DepartureNotices } from '../criteria/departure-notices.tsx';
import { isUnderWay, useJob } from '../jobs/job.ts';
import { JobProgress } from '../jobs/progress.tsx';
import { ConfigCaution } from './config-caution.tsx';
import { isTrial, standingOf } from './consequences.ts';
import type { AnalysisDataset } from './dataset.ts';
import { analysisDraft, draftOf, isInService, settingsOf } from './draft.ts';
import type { Earlier } from './earlier.ts';
import { offered } from './offered.ts';
import { SettingsPanel } from './settings-panel.tsx';
import { Summary } from './summary.tsx';
import { analysisWords } from './words.ts';

const StartAnalysis = graphql(
  `
    mutation StartAnalysis($id: ID!, $settings: AnalysisSettingsInput, $isTrial: Boolean!, $key: String) {
      analysisStart(datasetId: $id, settings: $settings, isTrial: $isTrial, idempotencyKey: $key) {
        job {
          id
        }
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [UserError],
);

const ConfigFile = graphql(`
  query ConfigFile($id: ID!, $settings: AnalysisSettingsInput) {
    dataset(id: $id) {
      configFile(settings: $settings)
    }
  }
`);

interface Props {
  readonly dataset: AnalysisDataset;
  readonly earlier: Earlier | undefined;
}

export function AnalysisForm({ dataset, earlier: latest }: Props) {
  const { id, design } = dataset;
  // A colleague's new fit or criteria must not change the settings while the user is editing them.
  const [earlier] = useState(latest);
  const [usual] = useState(() => draftOf(earlier, dataset));
  const [typed, change] = useUrlDraft('settings', analysisDraft, usual);
  const draft = offered(typed, dataset);
  const hasLogs = dataset.loggedMotors.totalCount > 0;
  const settings = settingsOf(draft, hasLogs);
  const variables = { settings, isTrial: isTrial(draft, dataset) };
  const jobQuery = useJob(useView().get('job'));
  const job = jobQuery.data?.job;
  const fitId = job?.fit?.id;
  useEffect(() => {
    if (!fitId) return;
    // Back from the result then finds the form as it was typed, with no job that would lead away again.
    changeView({ job: null });
    navigate(`/results/${fitId}`);
  }, [fitId]);
  const withRetryKey = useRetryKey();
  const start = useMutation({
    mutationFn: () => withRetryKey(variables, (key) => mutate(StartAnalysis, { id, ...variables, key })),
  });
  const config = useMutation({
    mutationFn: () => request(ConfigFile, { id, settings }),
    onSuccess: (data) => downloadJson('motorlife.json', data.dataset?.configFile),
  });
  const reset = (
    <SmallButton onClick={() => changeView({ from: 'defaults', settings: null, job: null })}>
      {analysisWords.reset}
    </SmallButton>
  );

  return (
    <Form
      className="columns main-side"
      onSend={() => start.mutate(undefined, { onSuccess: ({ job }) => changeView({ job: job?.id }) })}
    >
      <fieldset className="plain stack" disabled={isUnderWay(job)}>
        {earlier && (
          <Notice tone={earlier.source === 'withdrawn' ? 'warn' : 'info'} action={reset}>
            {analysisWords.carried[earlier.source](formatMoment(earlier.createdAt))}
          </Notice>
        )}
        <SettingsPanel draft={draft} onChange={change} dataset={dataset} />
      </fieldset>
      <Card title={analysisWords.summary} className="sticky">
        <Summary draft={draft} dataset={dataset} />
        {hasLogs && !isUnderWay(job) && <DepartureNotices draft={draft} onChange={change} design={design} />}
        <Checkbox
          label={analysisWords.trial}
          description={analysisWords.standings[standingOf(draft, dataset)]}
          checked={variables.isTrial}
          disabled={isUnderWay(job)}
          onChange={({ target }) => change({ isTrial: target.checked })}
        />
        {draft.isTrial === null && variables.isTrial && <Notice tone="info">{analysisWords.triesShape}</Notice>}
        {job && <JobProgress job={job} />}
        <FormError error={start.error ?? jobQuery.error ?? config.error} />
        {!isUnderWay(job) && (
          <Button type="submit" size="md" leftSection={<Play />} loading={start.isPending || jobQuery.isLoading}>
            {analysisWords.start}
          </Button>
        )}
        <Button
          variant="default"
          leftSection={<Download />}
          loading={config.isPending}
          onClick={({ currentTarget }) => {
            if (checkFields(currentTarget.form!)) config.mutate();
          }}
        >
          {analysisWords.config}
        </Button>
        {config.isSuccess && (
          <ConfigCaution
            config={config.data.dataset?.configFile}
            remedy={hasLogs && isInService(draft) ? undefined : analysisWords.configRemedy}
          />
        )}
        <p className="small muted">{analysisWords.configNote}</p>
      </Card>
    </Form>
  );
}
