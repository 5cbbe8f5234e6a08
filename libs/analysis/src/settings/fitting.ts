import { LANGUAGES } from '@motorlife/messages';
import * as z from 'zod/mini';
import { choice } from './values.ts';

/** How records become a result. These belong to an analysis. */
export const fittingSchema = z.object({
  language: z._default(choice(LANGUAGES), 'en'),
});

export type FittingSettings = z.output<typeof fittingSchema>;
