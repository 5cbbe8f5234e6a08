import { Authorized, Ctx, Query, Resolver } from 'type-graphql';
import type { Context } from '../../platform/graphql/context.ts';
import type { Platform } from '../../platform/runtime/platform.ts';

export const demos = new WeakSet<Platform>();

@Resolver()
export class DemoResolver {
  @Authorized('anyone')
  @Query(() => Boolean, { description: 'Whether this server holds demo data, as `motorlife serve --demo` does.' })
  isDemo(@Ctx() { scope }: Context) {
    return demos.has(scope.platform);
  }
}
