export const listSettings = {};
