import type { Settings } from '@motorlife/domain';
import { Notice } from '../../shared/parts/notice.tsx';
import { useWords } from '../../shared/words/language.ts';
import { analysisWords } from './words.ts';

/** Warns that a config file holds no data, so the command line knows nothing of the dataset's corrections and marks. */
export function ConfigCaution({ config, remedy }: { config: unknown; remedy?: string }) {
  const words = useWords(analysisWords);
  const events = (config as Settings | undefined)?.events;
  return (
    <Notice tone="warn">
      {words.configCaution} {events && words.configEvents(events)} {remedy}
    </Notice>
  );
}
