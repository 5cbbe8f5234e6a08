import * as z from 'zod/mini';
import { choice } from './values.ts';

/**
 * The answers to what reading asks when motors could count twice. Without one, it stops. A server asks at each import
 * instead, so these are the command line's alone.
 */
export const poolingSchema = z.object({
  repeated_serials: z.optional(choice(['error', 'same', 'distinct'])),
  similar_files: z.optional(choice(['error', 'distinct'])),
});

export type PoolingSettings = z.output<typeof poolingSchema>;
