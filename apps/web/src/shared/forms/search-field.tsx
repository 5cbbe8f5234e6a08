import { useDebouncedCallback } from '@mantine/hooks';
import type { ComponentProps } from 'react';
import { changeView, useView } from '../url/view.ts';
import { TextField } from './fields.tsx';

/** A filter that goes into the URL once typing pauses. */
export function SearchField({ param, ...props }: ComponentProps<typeof TextField> & { param: string }) {
  const keep = useDebouncedCallback((text: string) => changeView({ [param]: text.trim() }), 300);
  return <TextField type="search" defaultValue={useView().get(param) ?? ''} onChange={keep} {...props} />;
}
