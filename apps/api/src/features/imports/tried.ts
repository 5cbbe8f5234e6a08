import { InputError, type Message } from '@motorlife/messages';

/** What a step gives, or else why it was refused. Any other error is thrown. */
export async function tried<T>(step: Promise<T>): Promise<{ value?: T; failure?: Message }> {
  try {
    return { value: await step };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { failure: error.detail };
  }
}

/** Null for a file that is lost, or cannot be read. That must not keep other files out. */
export const unlessUnreadable = async <T>(step: Promise<T>): Promise<T | null> => (await tried(step)).value ?? null;
