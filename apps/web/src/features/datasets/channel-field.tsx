import { useState } from 'react';
import { restingOn } from '../../shared/api/follows.ts';
import { useGraphQuery } from '../../shared/api/queries.ts';
import { SelectField } from '../../shared/forms/fields.tsx';
import { useJudging, type Dataset } from './dataset.ts';
import { LoggedMotors } from './logged-motor.ts';
import { datasetWords } from './words.ts';

/** Offers the columns that a motor's logs have. */
export function ChannelField({ dataset, serial, initial }: { dataset: Dataset; serial: string; initial: string }) {
  const [channel, setChannel] = useState(initial);
  const variables = { id: dataset.id, settings: useJudging(dataset).settings, serial };
  const { data } = useGraphQuery(LoggedMotors, variables, restingOn(dataset.version));
  const headers = data?.dataset?.loggedMotors.nodes[0]?.headers ?? [];
  // An events file may name a channel more loosely than its header does.
  const channels = [...new Set(['', ...headers, initial])];
  return (
    <SelectField
      name="channel"
      label={datasetWords.channel}
      options={channels.map((header) => [header, header || datasetWords.allChannels] as const)}
      value={channel}
      onChange={setChannel}
    />
  );
}
