import { and, eq, sql } from 'drizzle-orm';
import { rowLoader } from '../../platform/access/loaders.ts';
import { pageOf, type PageRequest } from '../../platform/access/pages.ts';
import type { Scope } from '../../platform/access/scope.ts';
import { loadFirst } from '../../platform/access/selections.ts';
import { contains, when } from '../../platform/database/filters.ts';
import { selectRow, updateRow } from '../../platform/database/rows.ts';
import { checkExpected } from '../../platform/errors/expected.ts';
import { refusalOf } from '../../platform/errors/faults.ts';
import { checkedName, normalName } from '../../platform/errors/input-checks.ts';
import { Attribute, attributeList, attributesFrom } from '../../platform/graphql/attributes.ts';
import { changed } from '../../schema/changed.ts';
import { motors, type MotorRow } from '../../schema/motors.ts';
import { openDesign } from '../designs/open-design.ts';
import { MotorInput } from './inputs.ts';
import { endVersionsUsing } from './used-attributes.ts';

export const HAS_ATTRIBUTES = sql`${motors.attributes}::text <> '{}'`;

export const findMotor = rowLoader(motors);

export const findMotorBySerial = (scope: Scope, designId: string, serial: string) =>
  loadFirst(scope, motors, { where: and(eq(motors.designId, designId), eq(motors.serial, normalName(serial))) });

export function listMotors(scope: Scope, page: PageRequest, designId: string, search: string | null) {
  const where = and(
    eq(motors.designId, designId),
    when(search, (part) => contains(motors.serial, part)),
  );
  return pageOf(scope, page, motors, { where, by: ['serial'] });
}

export function createMotor(scope: Scope, input: MotorInput) {
  return scope.write(async (writing) => {
    const { id: designId } = await openDesign(writing, input.designId, 'input.designId', 'share');
    const serial = checkedName(input.serial, 'input.serial');
    const attributes = attributesFrom(input.attributes, 'input.attributes');
    const [motor] = await writing.sql
      .insert(motors)
      .values({ designId, serial, attributes })
      .onConflictDoNothing()
      .returning();
    if (!motor) throw refusalOf('input.serial', 'name_taken', { name: serial });
    writing.log('motor.create', [changed('motor', null, motor)]);
    return motor;
  });
}

export function updateMotor(scope: Scope, id: string, list: Attribute[], expected?: unknown): Promise<MotorRow> {
  return scope.write(async (writing) => {
    const before = await selectRow(writing.sql, motors, id, 'no key update');
    if (!before) throw refusalOf('id', 'not_found', { type: 'Motor', id });
    await openDesign(writing, before.designId, 'id', 'share');
    checkExpected(expected, { attributes: attributeList(before.attributes) });
    const attributes = attributesFrom(list, 'attributes');
    const versions = await endVersionsUsing(writing, before, attributes);
    const after = await updateRow(writing.sql, motors, id, { attributes });
    writing.log('motor.update', [...versions, changed('motor', before, after)]);
    return after;
  });
}
