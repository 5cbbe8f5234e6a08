import type { Context } from '../../platform/graphql/context.ts';
import { Ctx, operations, query } from '../../platform/graphql/declare.ts';
import type { Platform } from '../../platform/runtime/platform.ts';

export const demos = new WeakSet<Platform>();

@operations
export class DemoOperations {
  @query('anyone', () => Boolean, 'Whether this server holds demo data, as `motorlife serve --demo` does.')
  isDemo(@Ctx() { platform }: Context) {
    return demos.has(platform);
  }
}
