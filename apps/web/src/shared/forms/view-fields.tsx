import { Checkbox } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import { changeView, useView } from '../url/view.ts';
import { SelectField, TextField, type SelectProps, type TextProps } from './fields.tsx';

/** A text filter that is written to the query parameter `param` once typing pauses. */
export function SearchField({ param, ...props }: TextProps & { param: string }) {
  const writeUrl = useDebouncedCallback((text: string) => changeView({ [param]: text.trim() }), 300);
  return <TextField type="search" defaultValue={useView().get(param) ?? ''} onChange={writeUrl} {...props} />;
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
