/** The members of `after` that differ from `before`. An edit sends only these, so as not to undo a colleague's edit. */
export function changedFrom<Values extends object>(before: NoInfer<Values>, after: Values): Partial<Values> {
  const differs = (key: keyof Values) => JSON.stringify(before[key]) !== JSON.stringify(after[key]);
  return Object.fromEntries(Object.entries(after).filter(([key]) => differs(key as keyof Values))) as Partial<Values>;
}
