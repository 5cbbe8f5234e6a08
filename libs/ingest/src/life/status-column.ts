import type { Column } from '../columns/column.ts';
import { isNamed } from '../columns/heading.ts';

export function flagOf(column: Column): 'failed' | 'suspended' | undefined {
  if (isNamed(column, 'failedFlag')) return 'failed';
  return isNamed(column, 'censoredFlag') ? 'suspended' : undefined;
}
