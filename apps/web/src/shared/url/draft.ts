import { useDebouncedCallback, useWindowEvent } from '@mantine/hooks';
import { useState } from 'react';
import * as z from 'zod/mini';
import { changeView, useView } from './view.ts';

/** Reads a draft from the JSON in a URL. A garbled one gives undefined, so that the form shows its usual values. */
export function parseDraft<Draft>(schema: z.ZodMiniType<Draft>, text: string | null): Draft | undefined {
  try {
    return schema.parse(JSON.parse(text ?? ''));
  } catch {
    return undefined;
  }
}

/**
 * A form's draft, whose changes from `usual` are kept in the query parameter `name`, so that a link can carry them.
 * The URL is written after a pause, because Safari limits how often it may change.
 */
export function useUrlDraft<Schema extends z.ZodMiniObject>(name: string, schema: Schema, usual: z.infer<Schema>) {
  type Draft = z.infer<Schema>;
  const text = useView().get(name);
  // An unknown key voids the whole draft, since applying only a part of a link's settings could go unnoticed.
  const changesInUrl = () => (parseDraft(z.partial(z.strictObject(schema.shape)), text) ?? {}) as Partial<Draft>;
  const [changes, setChanges] = useState(changesInUrl);
  const [seenText, setSeenText] = useState(text);
  // A link to the same page, or Back, changes the draft in the URL, and the form must then show that one.
  if (text !== seenText) {
    setSeenText(text);
    if (text !== JSON.stringify(changes)) setChanges(changesInUrl());
  }
  const writeUrl = useDebouncedCallback((all: Partial<Draft>) => changeView({ [name]: JSON.stringify(all) }), 250);
  // After a click on a link, or a form's job that ends at once, the URL is another page's.
  useWindowEvent('pointerdown', writeUrl.flush);
  useWindowEvent('submit', writeUrl.flush);
  function change(newChanges: Partial<Draft>) {
    const allChanges = { ...changes, ...newChanges };
    setChanges(allChanges);
    writeUrl(allChanges);
  }
  return [{ ...usual, ...changes } as Draft, change] as const;
}
