export const word = "total";
