/** The global through which traced code reaches the tracer. */
export const TRACER = "__chainlens";

/** Chains nested in one another's arguments each need their own pair of variables. */
export const runVariable = (depth: number): string => `__chainlensRun${depth}`;
export const valueVariable = (depth: number): string => `__chainlensValue${depth}`;
