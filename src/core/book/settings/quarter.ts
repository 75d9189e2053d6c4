export const quarterSettings = {};
