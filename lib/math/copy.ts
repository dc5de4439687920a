/** A copy through which the original cannot be changed. Classes are kept, and a function gives copies of its results. */
export function deepCopy<T>(value: T, copies = new Map<unknown, unknown>()): T {
  if (typeof value === 'function')
    return ((...given: unknown[]) => deepCopy<unknown>(Reflect.apply(value, undefined, given))) as T;
  if (typeof value !== 'object' || value === null) return value;
  if (copies.has(value)) return copies.get(value) as T;
  const remember = <Copy>(copy: Copy): Copy => {
    copies.set(value, copy);
    return copy;
  };
  if (ArrayBuffer.isView(value)) return remember((value as unknown as Float64Array).slice()) as T;
  if (value instanceof Map) {
    const copy = remember(new Map());
    for (const [key, entry] of value) copy.set(deepCopy(key, copies), deepCopy(entry, copies));
    return copy as T;
  }
  if (value instanceof Set) return remember(new Set(deepCopy([...value], copies))) as T;
  const prototype = Object.getPrototypeOf(value) as object | null;
  const copy = remember((Array.isArray(value) ? [] : Object.create(prototype)) as Record<string, unknown>);
  for (const [key, entry] of Object.entries(value)) copy[key] = deepCopy(entry, copies);
  return copy as T;
}
