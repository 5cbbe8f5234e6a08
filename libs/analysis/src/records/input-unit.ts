const AGE_ROLES = ['time', 'start', 'failures', 'suspensions'];

/** The unit in which a file's lives come out when it is analysed alone: a life table's own, and hours for a log. */
export function timeUnitOfInput(input: {
  readonly kind: string;
  readonly columns: readonly { readonly role: string; readonly unit: string | null }[];
}): string {
  if (input.kind !== 'life') return 'h';
  return input.columns.find(({ role, unit }) => AGE_ROLES.includes(role) && unit !== null)?.unit ?? 'h';
}
