import { Checkbox } from '@mantine/core';
import { changeView, useView } from '../url/view.ts';

/** Ticked while the URL has `param`. */
export const ViewSwitch = ({ param, label }: { param: string; label: string }) => (
  <Checkbox
    size="xs"
    label={label}
    checked={useView().has(param)}
    onChange={({ target }) => changeView({ [param]: target.checked ? '1' : null })}
  />
);
