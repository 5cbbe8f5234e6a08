/** The members of `after` that differ from `before`. An edit sends only these, or it would undo a colleague's meanwhile. */
export function changedFrom<Values extends object>(before: NoInfer<Values>, after: Values): Partial<Values> {
  const differs = (key: keyof Values) => JSON.stringify(before[key]) !== JSON.stringify(after[key]);
  return Object.fromEntries(Object.entries(after).filter(([key]) => differs(key as keyof Values))) as Partial<Values>;
}
