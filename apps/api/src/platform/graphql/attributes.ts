import { refusalOf } from '../errors/faults.ts';
import { field, inputType, objectType } from './declare.ts';
import { checkedName } from '../errors/input-checks.ts';

@inputType('AttributeInput', 'A free attribute.')
@objectType('Attribute', 'A free attribute.')
export class Attribute {
  @field(() => String, 'Its name.') name!: string;
  @field(() => String, 'Its value, as text.') value!: string;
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
