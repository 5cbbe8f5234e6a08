import { Checkbox } from '@mantine/core';
import { TextField } from '../../shared/forms/fields.tsx';
import type { FormValues } from '../../shared/forms/form.tsx';
import { accountWords } from '../accounts/words.ts';
import { settingsWords } from './words.ts';

export const NewPassword = () => (
  <TextField
    name="password"
    type="password"
    label={settingsWords.newPassword}
    description={accountWords.passwordRule}
    autoComplete="new-password"
    required
  />
);

export function KeepTokens() {
  return <Checkbox name="keepTokens" label={settingsWords.keepTokens} description={settingsWords.keepTokensNote} />;
}

export const newPasswordIn = (values: FormValues) => ({
  password: values.exact('password'),
  keepTokens: values.data.has('keepTokens'),
});
