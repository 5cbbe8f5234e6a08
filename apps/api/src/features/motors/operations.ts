import { idempotencyKey } from '../datasets/idempotency-key.ts';
import { Attribute } from '../../platform/graphql/attributes.ts';
import type { Context } from '../../platform/graphql/context.ts';
import {
  arg,
  Ctx,
  field,
  Float,
  ID,
  inputType,
  mutation,
  operations,
  optional,
  optionalArg,
  optionalQuery,
} from '../../platform/graphql/declare.ts';
import { payloadOf } from '../../platform/graphql/messages.ts';
import { createMotor, createTestRun, updateMotor, updateTestRun } from './motors.ts';
import { motors, testRuns } from '../../schema/motors.ts';
import { Motor, TestRun } from './types.ts';

@inputType('MotorInput', 'A new motor.')
class MotorInput {
  @field(() => ID, 'Its design.') designId!: string;
  @field(() => String, 'Unique within the design.') serial!: string;
  @optional(() => [Attribute], 'Free attributes.') attributes?: Attribute[] | null;
}

@inputType('TestRunChangeInput', 'A field that is left out stays as it is, and null clears it.')
class TestRunChangeInput {
  @optional(() => String, "The bench's name.") bench?: string | null;
  @optional(() => Float, 'The test temperature, in °C.') temperature?: number | null;
  @optional(() => Float, 'In rpm.') speed?: number | null;
  @optional(() => Float, 'The torque, in N·m.') load?: number | null;
}

@inputType('TestRunInput', 'A new test run.')
class TestRunInput extends TestRunChangeInput {
  @field(() => ID, 'Its dataset.') datasetId!: string;
  @field(() => ID, "A motor of the dataset's design.") motorId!: string;
}

const MotorPayload = payloadOf('MotorPayload', { motor: [() => Motor, 'The motor.'] });
const TestRunPayload = payloadOf('TestRunPayload', { testRun: [() => TestRun, 'The test run.'] });
const [motorId, testRunId] = [arg('id', () => ID, 'The motor.'), arg('id', () => ID, 'The test run.')];

@operations
export class MotorOperations {
  @optionalQuery('viewer', () => Motor, 'A motor. `Design.motor` finds one by its serial number.')
  motor(@motorId id: string, @Ctx() context: Context) {
    return context.byId(motors, id);
  }

  @optionalQuery('viewer', () => TestRun, 'A test run.')
  testRun(@testRunId id: string, @Ctx() context: Context) {
    return context.byId(testRuns, id);
  }

  @mutation('engineer', () => MotorPayload, 'Makes a motor known before any log names it.')
  async motorCreate(@arg('input', () => MotorInput, 'The motor.') input: MotorInput, @Ctx() context: Context) {
    return { motor: await context.write((writing) => createMotor(writing, input)) };
  }

  @mutation('engineer', () => MotorPayload, "Sets a motor's attributes.")
  async motorUpdate(
    @motorId id: string,
    @arg('attributes', () => [Attribute], 'In place of any so far.') attributes: Attribute[],
    @Ctx() context: Context,
  ) {
    return { motor: await context.write((writing) => updateMotor(writing, id, attributes)) };
  }

  @mutation('engineer', () => TestRunPayload, "Starts a run, which takes the motor's logs from now on.")
  async testRunCreate(
    @arg('input', () => TestRunInput, 'The run.') input: TestRunInput,
    @idempotencyKey key: string | null,
    @Ctx() context: Context,
  ) {
    return {
      testRun: await context.byId(testRuns, await context.write((writing) => createTestRun(writing, input, key))),
    };
  }

  @mutation(
    'engineer',
    () => TestRunPayload,
    "Changes a run's bench or conditions, which makes its dataset's fits stale.",
  )
  async testRunUpdate(
    @testRunId id: string,
    @arg('change', () => TestRunChangeInput, 'What to change.') change: TestRunChangeInput,
    @optionalArg('reason', () => String, 'Why. It is needed to alter or clear a temperature that was set.')
    reason: string | null | undefined,
    @Ctx() context: Context,
  ) {
    return { testRun: await context.write((writing) => updateTestRun(writing, id, change, reason ?? null)) };
  }
}
