/** Rounded up from what V8 uses for Fengari's objects. */
export const COST = {
  table: 500,
  entry: 200,
  closure: 200,
  thread: 1500,
  slot: 100,
  instruction: 200,
} as const;

/** A string may be held three times over: as bytes, as an array and as a hash. */
export const stringCost = (length: number): number => 60 + 3 * length;

/** For work that takes far longer than an instruction. Weighed so that every endless loop stops about as soon. */
export const STEPS = {
  libraryCall: 6,
  error: 150,
  fractionAsText: 100,
  /** Telling the watcher of a lookup. */
  lookup: 3,
} as const;
