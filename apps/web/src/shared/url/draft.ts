import { useDebouncedCallback } from '@mantine/hooks';
import { useState } from 'react';
import * as z from 'zod/mini';
import { changeView, useView } from './view.ts';

/** What a URL holds of a draft. One that is garbled counts for nothing, and the form shows what is in force. */
export function parsedDraft<Draft>(schema: z.ZodMiniType<Draft>, text: string | null): Draft | undefined {
  try {
    return schema.parse(JSON.parse(text ?? ''));
  } catch {
    return undefined;
  }
}

/** A form's draft, which a link can carry. The URL follows a moment behind, since Safari limits how often it may change. */
export function useUrlDraft<Schema extends z.ZodMiniObject>(name: string, schema: Schema, usual: z.infer<Schema>) {
  type Draft = z.infer<Schema>;
  const given = useView().get(name);
  const [changes, setChanges] = useState(() => (parsedDraft(z.partial(schema), given) ?? {}) as Partial<Draft>);
  const keep = useDebouncedCallback((all: Partial<Draft>) => changeView({ [name]: JSON.stringify(all) }), 250);
  function change(more: Partial<Draft>) {
    setChanges({ ...changes, ...more });
    keep({ ...changes, ...more });
  }
  return [{ ...usual, ...changes } as Draft, change] as const;
}
