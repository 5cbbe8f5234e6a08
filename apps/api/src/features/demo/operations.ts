import { Authorized, Ctx, Query, Resolver } from 'type-graphql';
import type { Context } from '../../platform/graphql/context.ts';
import type { Platform } from '../../platform/runtime/platform.ts';

export const demos = new WeakSet<Platform>();

@Resolver()
export class DemoOperationResolver {
  @Authorized('anyone')
  @Query(() => Boolean, { description: 'Whether this server holds demo data, as `motorlife serve --demo` does.' })
  isDemo(@Ctx() { platform }: Context) {
    return demos.has(platform);
  }
}
