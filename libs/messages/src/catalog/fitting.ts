export const fitting = {};
