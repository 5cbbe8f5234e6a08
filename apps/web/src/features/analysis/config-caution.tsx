import type { Settings } from '@motorlife/domain';
import { Notice } from '../../shared/parts/notice.tsx';
import { useWords } from '../../shared/words/language.ts';
import { analysisWords } from './words.ts';

/** A config file holds no data, so the command line knows nothing of what people did to the dataset here. */
export function ConfigCaution({ config, remedy }: { config: unknown; remedy?: string }) {
  const words = useWords(analysisWords);
  const events = (config as Settings | undefined)?.events;
  return (
    <Notice tone="warn">
      {words.configCaution} {events && words.configEvents(events)} {remedy}
    </Notice>
  );
}
