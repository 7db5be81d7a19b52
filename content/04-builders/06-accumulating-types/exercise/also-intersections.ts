interface Settings<T> {
  add<K extends string, V>(key: K & (K extends keyof T ? never : unknown), value: V): Settings<T & { [P in K]: V }>;
  change<K extends keyof T>(key: K, value: T[K]): Settings<T>;
  build(): T;
}

function from<T>(entries: [PropertyKey, unknown][]): Settings<T> {
  return {
    add: (key, value) => from([...entries, [key, value]]),
    change: (key, value) => from([...entries, [key, value]]),
    build: () => Object.fromEntries(entries) as T,
  };
}

export const settings = () => from<{}>([]);
