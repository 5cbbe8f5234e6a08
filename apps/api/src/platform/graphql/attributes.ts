import { Field, InputType, ObjectType } from 'type-graphql';
import { refusalOf } from '../errors/faults.ts';
import { checkedName } from '../errors/input-checks.ts';

@InputType('AttributeInput', { description: 'A free attribute.' })
@ObjectType('Attribute', { description: 'A free attribute.' })
export class Attribute {
  @Field(() => String, { description: 'Its name.' }) name!: string;
  @Field(() => String, { description: 'Its value, as text.' }) value!: string;
}

export const attributeList = (attributes: Readonly<Record<string, string>> | null | undefined): Attribute[] =>
  Object.entries(attributes ?? {}).map(([name, value]) => ({ name, value }));

export function attributesFrom(list: readonly Attribute[] | null | undefined, at: string): Record<string, string> {
  const found = new Map<string, string>();
  for (const [index, attribute] of (list ?? []).entries()) {
    const name = checkedName(attribute.name, `${at}.${index}.name`);
    if (found.has(name)) throw refusalOf(`${at}.${index}.name`, 'name_taken', { name });
    found.set(name, attribute.value);
  }
  return Object.fromEntries(found);
}
