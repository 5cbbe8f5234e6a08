import { Arg, Args, Authorized, Ctx, FieldResolver, ID, Mutation, Query, Resolver, Root } from 'type-graphql';
import { Attribute, attributeList } from '../../platform/graphql/attributes.ts';
import { PageArgs, pageCost } from '../../platform/graphql/connection.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { ExpectedArg } from '../../platform/graphql/expected-arg.ts';
import { payloadOf } from '../../platform/graphql/messages.ts';
import type { DesignRow } from '../../schema/designs.ts';
import type { MotorRow } from '../../schema/motors.ts';
import { findDesign } from '../designs/service.ts';
import { Design } from '../designs/types.ts';
import { IncludeRetiredRunsArg, MotorInput } from './inputs.ts';
import { createMotor, findMotor, findMotorBySerial, listMotors, updateMotor } from './motors.ts';
import { listTestRuns } from './test-runs.ts';
import { Motor, MotorConnection, TestRunConnection } from './types.ts';

const MotorPayload = payloadOf('MotorPayload', { motor: [() => Motor, 'The motor.'] });

@Resolver(() => Motor)
export class MotorResolver {
  @Authorized('viewer')
  @Query(() => Motor, { nullable: true, description: 'A motor. `Design.motor` finds one by its serial number.' })
  motor(@Arg('id', () => ID, { description: 'The motor.' }) id: string, @Ctx() { scope }: Context) {
    return findMotor(scope, id);
  }

  @Authorized('engineer')
  @Mutation(() => MotorPayload, { description: 'Makes a motor known before any log names it.' })
  async motorCreate(
    @Arg('input', () => MotorInput, { description: 'The motor.' }) input: MotorInput,
    @Ctx() { scope }: Context,
  ) {
    return { motor: await createMotor(scope, input) };
  }

  @Authorized('engineer')
  @Mutation(() => MotorPayload, { description: "Sets a motor's attributes." })
  async motorUpdate(
    @Arg('id', () => ID, { description: 'The motor.' }) id: string,
    @Arg('attributes', () => [Attribute], { description: 'In place of any so far.' }) attributes: Attribute[],
    @ExpectedArg('attributes') expected: unknown,
    @Ctx() { scope }: Context,
  ) {
    return { motor: await updateMotor(scope, id, attributes, expected) };
  }

  @FieldResolver(() => [Attribute], { description: 'Free attributes.' })
  attributes(@Root() motor: MotorRow) {
    return attributeList(motor.attributes);
  }

  @FieldResolver(() => Design, { description: 'Its design.' })
  design(@Root() { designId }: MotorRow, @Ctx() { scope }: Context) {
    return findDesign(scope, designId);
  }

  @FieldResolver(() => TestRunConnection, { complexity: pageCost, description: 'Its test runs, oldest first.' })
  testRuns(
    @Root() { id }: MotorRow,
    @Args(() => PageArgs) page: PageArgs,
    @IncludeRetiredRunsArg includeRetired: boolean,
    @Ctx() { scope }: Context,
  ) {
    return listTestRuns(scope, page, 'motorId', id, includeRetired);
  }
}

@Resolver(() => Design)
export class DesignMotorsResolver {
  @FieldResolver(() => Motor, { nullable: true, description: 'One of its motors.' })
  motor(
    @Root() { id }: DesignRow,
    @Arg('serial', () => String, { description: 'Its serial number.' }) serial: string,
    @Ctx() { scope }: Context,
  ) {
    return findMotorBySerial(scope, id, serial);
  }

  @FieldResolver(() => MotorConnection, { complexity: pageCost, description: 'Its motors, by serial number.' })
  motors(
    @Root() { id }: DesignRow,
    @Args(() => PageArgs) page: PageArgs,
    @Arg('search', () => String, { nullable: true, description: 'A part of the serial number.' }) search: string | null,
    @Ctx() { scope }: Context,
  ) {
    return listMotors(scope, page, id, search);
  }
}
