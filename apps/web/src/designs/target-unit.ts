interface WithUnits {
  readonly target: { readonly unit: string } | null;
  readonly referenceDataset: { readonly timeUnit: string | null } | null;
}

/** The unit to offer for a design's target. In any but that of its data, a fit needs an equivalent to be judged. */
export const targetUnitOf = (design: WithUnits | undefined): string =>
  design?.target?.unit ?? design?.referenceDataset?.timeUnit ?? 'h';
