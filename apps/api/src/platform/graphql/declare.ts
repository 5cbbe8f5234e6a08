// type-graphql's decorators, in forms that cannot leave out a description, or an operation's permission.
import 'reflect-metadata';
import {
  Arg,
  Field,
  FieldResolver,
  InputType,
  Mutation,
  ObjectType,
  Query,
  registerEnumType,
  Resolver,
  Root,
} from 'type-graphql';
import type { ClassType } from 'type-graphql';
import type { Permission } from '../access/actor.ts';

export { Args, Ctx, Float, ID, Int, Root } from 'type-graphql';
export { GraphQLDateTimeISO as DateTime, GraphQLJSON as Json } from 'graphql-scalars';

export type Type = NonNullable<Parameters<typeof Field>[0]>;
type Decorator = MethodDecorator & PropertyDecorator;

/** What a field adds to a query's cost. A plain field costs 1. */
export const COST = {
  computed: 100,
  lines: 1000,
  chart: 2000,
  mutation: 2000,
  wholeFile: 20_000,
  wholeStorage: 60_000,
  password: 60_000,
} as const;
type Price = (given: { args: Record<string, unknown>; childComplexity: number }) => number;
const priced = (cost: number | Price = 1): Price =>
  typeof cost === 'number' ? ({ childComplexity }) => cost + childComplexity : cost;

/** Every class with resolvers, as its module loads. */
export const RESOLVERS: ClassType[] = [];

export const operations = (target: ClassType): void => {
  Resolver()(target);
  RESOLVERS.push(target);
};

/** A class whose methods add fields to a type of another feature. */
export const fieldsOf = (type: () => ClassType) => (target: ClassType) => {
  Resolver(type)(target);
  RESOLVERS.push(target);
};

/** A type whose properties are read from a row, and whose methods resolve the other fields. */
export const objectType = (name: string, description: string) => (target: ClassType) => {
  ObjectType(name, { description })(target);
  fieldsOf(() => target)(target);
};
export const inputType = (name: string, description: string) => InputType(name, { description });

function fieldOf(nullable: boolean) {
  return (type: Type, description: string, cost?: number | Price) =>
    ((target: object, key: string, descriptor?: PropertyDescriptor) => {
      const options = { description, nullable, complexity: priced(cost) };
      if (descriptor) FieldResolver(type, options)(target, key, descriptor);
      else Field(type, options)(target, key);
    }) as Decorator;
}
export const field = fieldOf(false);
export const optional = fieldOf(true);

/** Adds a field to a type, from a function of its row. */
export function resolved<Row>(
  type: object,
  name: string,
  of: Type,
  description: string,
  nullable: boolean,
  read: (row: Row) => unknown,
): void {
  Object.defineProperty(type, name, { value: read });
  Root()(type, name, 0);
  fieldOf(nullable)(of, description)(type, name, { value: read });
}

export const arg = (name: string, type: Type, description: string, defaultValue?: unknown) =>
  Arg(name, type, { description, defaultValue });
export const optionalArg = (name: string, type: Type, description: string) =>
  Arg(name, type, { description, nullable: true });

/** The permission ends the description, so that the schema tells an integrator who may call what. */
export const guarded = (permission: Permission, description: string): string =>
  `${description} Permission: ${permission}.`;

function operationOf(declare: typeof Query, nullable: boolean, usualCost: number) {
  return (permission: Permission, type: Type, description: string, cost: number | Price = usualCost): MethodDecorator =>
    declare(type, { description: guarded(permission, description), nullable, complexity: priced(cost) });
}
export const query = operationOf(Query, false, 1);
export const optionalQuery = operationOf(Query, true, 1);
export const mutation = operationOf(Mutation, false, COST.mutation);

/** An enum whose values are the settings' own words, and whose names are those in capitals. */
export function enumOf(name: string, description: string, words: Readonly<Record<string, string>>): object {
  const values = Object.fromEntries(Object.keys(words).map((word) => [word.toUpperCase(), word]));
  const valuesConfig = Object.fromEntries(
    Object.entries(words).map(([word, text]) => [word.toUpperCase(), { description: text }]),
  );
  registerEnumType(values, { name, description, valuesConfig });
  return values;
}
