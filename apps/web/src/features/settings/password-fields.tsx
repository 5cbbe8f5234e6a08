import { Checkbox } from '@mantine/core';
import type { FormValues } from '../../shared/forms/form.tsx';
import { settingsWords } from './words.ts';

export function KeepTokens() {
  return <Checkbox name="keepTokens" label={settingsWords.keepTokens} description={settingsWords.keepTokensNote} />;
}

export const newPasswordIn = (values: FormValues) => ({
  password: values.exact('password'),
  keepTokens: values.data.has('keepTokens'),
});
