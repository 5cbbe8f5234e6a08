import { Checkbox } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import { useState } from 'react';
import { changeView, useView } from '../url/view.ts';
import { SelectField, TextField, type SelectProps, type TextProps } from './fields.tsx';

/** A text filter that is written to the query parameter `param` once typing pauses. */
export function SearchField({ param, ...props }: TextProps & { param: string }) {
  const writeUrl = useDebouncedCallback((text: string) => changeView({ [param]: text.trim() }), 300);
  const inUrl = useView().get(param) ?? '';
  const [typed, setTyped] = useState({ text: inUrl, over: inUrl });
  // A link, Back or a button may change the filter, and the box must then show what is filtered by.
  if (typed.over !== inUrl) setTyped({ text: typed.text.trim() === inUrl ? typed.text : inUrl, over: inUrl });
  function type(text: string) {
    setTyped({ text, over: inUrl });
    writeUrl(text);
  }
  return <TextField type="search" value={typed.text} onChange={type} {...props} />;
}

/** A checkbox that is ticked while the URL has the query parameter `param`. */
export const ViewSwitch = ({ param, label }: { param: string; label: string }) => (
  <Checkbox
    size="xs"
    label={label}
    checked={useView().has(param)}
    onChange={({ target }) => changeView({ [param]: target.checked ? '1' : null })}
  />
);

/** A list whose choice is written to the query parameter `param`. */
export const ViewSelect = <Value extends string>({ param, ...props }: SelectProps<Value> & { param: string }) => (
  <SelectField {...props} onChange={(value) => changeView({ [param]: value })} />
);
