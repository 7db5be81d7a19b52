// What `Make it run` needs to know of React: what each hook gives in the first render.

const FIRST_VALUES = new Map([
  ["useState", '(first: any) => [typeof first === "function" ? first() : first, () => {}]'],
  ["useReducer", "(_: any, first: any, start: any) => [start ? start(first) : first, () => {}]"],
  ["useMemo", "(make: any) => make()"],
  ["useCallback", "(callback: any) => callback"],
  ["useRef", "(current: any) => ({ current })"],
  ["useDeferredValue", "(value: any) => value"],
  ["useTransition", "() => [false, (work: any) => work()]"],
  ["useSyncExternalStore", "(_: any, read: any) => read()"],
]);

/** The code of a hook that needs no renderer. `useContext` has none: it gets a sample of its type. */
export function firstValueHook(name: string, runsEffects: boolean): string | undefined {
  if (!/^use\w*Effect$/.test(name)) return FIRST_VALUES.get(name);
  return runsEffects ? "(effect: any) => void setTimeout(effect)" : "() => {}";
}
