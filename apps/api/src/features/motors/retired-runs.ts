import { not, sql } from 'drizzle-orm';
import { Arg } from 'type-graphql';

/** A run that had logs, all of which have been retired, and of which nobody has entered anything. */
export const IS_RETIRED_RUN = sql`(num_nonnulls(test_runs.bench, test_runs.temperature, test_runs.speed, test_runs.load) = 0
  and coalesce((select bool_and(imports.retired_in is not null) from test_run_logs
    join imports on imports.id = test_run_logs.import_id where test_run_logs.test_run_id = test_runs.id), false))`;

export const IncludeRetiredRunsArg = Arg('includeRetired', () => Boolean, {
  defaultValue: false,
  description:
    'Whether to list those too whose logs were all removed or replaced, and that have no bench or conditions.',
});

export const listedRuns = (includeRetired: boolean) => (includeRetired ? undefined : not(IS_RETIRED_RUN));
