import { useRef } from 'preact/hooks';

function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  const [left, right] = [Object.entries(a), Object.entries(b)];
  return (
    left.length === right.length &&
    left.every(([key, value], at) => key === right[at][0] && isSame(value, right[at][1]))
  );
}

/** For plain data that is made afresh at each render: the same object for as long as it says the same. */
export function useStable<Value>(value: Value): Value {
  const kept = useRef(value);
  if (!isSame(kept.current, value)) kept.current = value;
  return kept.current;
}
