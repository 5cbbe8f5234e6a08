import type { Settings } from '@motorlife/domain';
import { Notice } from '../../shared/parts/notice.tsx';
import { analysisWords } from './words.ts';

/** Warns that a config file holds no data, so the command line knows nothing of the dataset's corrections and marks. */
export function ConfigCaution({ config, remedy }: { config: unknown; remedy?: string }) {
  const { events, mission } = (config ?? {}) as Partial<Settings>;
  return (
    <Notice tone="warn">
      {analysisWords.configCaution} {events && analysisWords.configEvents(events)}{' '}
      {mission && analysisWords.configMission(mission)} {remedy}
    </Notice>
  );
}
