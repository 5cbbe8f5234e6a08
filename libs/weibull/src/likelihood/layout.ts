/** A model's parameters are listed as [level, shape, …effects]. An effect is the shape times a coefficient of ln(scale). */
export const LEVEL = 0;
export const SHAPE = 1;
export const FIRST_EFFECT = 2;
