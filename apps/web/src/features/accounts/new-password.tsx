import { useState } from 'react';
import { TextField } from '../../shared/forms/fields.tsx';
import { accountWords } from './words.ts';

/** A password cannot be seen while it is typed, so it is asked twice. The form gets it as `password`. */
export function NewPassword({ label = accountWords.newPassword }: { label?: string }) {
  const [password, setPassword] = useState('');
  const [repeated, setRepeated] = useState('');
  const common = { type: 'password', autoComplete: 'new-password', required: true };
  return (
    <>
      <TextField
        {...common}
        name="password"
        answersFor="newPassword"
        label={label}
        description={accountWords.passwordRule}
        value={password}
        onChange={setPassword}
      />
      <TextField
        {...common}
        label={accountWords.repeat}
        problem={repeated !== '' && repeated !== password && accountWords.differs}
        value={repeated}
        onChange={setRepeated}
      />
    </>
  );
}
