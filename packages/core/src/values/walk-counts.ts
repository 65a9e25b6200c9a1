/** Lets `with` learn from the walk that encoded its fields that none of them is an Error. */
export const walkCounts = {
  walks: 0,
  /** Objects met that are no bare object or array. */
  richObjects: 0,
};
