import { Checkbox } from '@mantine/core';
import { TextField } from '../../shared/forms/fields.tsx';
import type { FormValues } from '../../shared/forms/form.tsx';
import { useWords } from '../../shared/words/language.ts';
import { accountWords } from '../accounts/words.ts';
import { settingsWords } from './words.ts';

export const NewPassword = () => (
  <TextField
    name="password"
    type="password"
    label={useWords(settingsWords).newPassword}
    description={useWords(accountWords).passwordRule}
    autoComplete="new-password"
    required
  />
);

export function KeepTokens() {
  const words = useWords(settingsWords);
  return <Checkbox name="keepTokens" label={words.keepTokens} description={words.keepTokensNote} />;
}

export const newPasswordIn = (values: FormValues) => ({
  password: values.exact('password'),
  keepTokens: values.data.has('keepTokens'),
});
