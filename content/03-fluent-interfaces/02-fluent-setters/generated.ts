type Setters<T> = {
  [K in keyof T]: (value: T[K]) => Setters<T>;
} & { done(): T };

function setters<T extends object>(defaults: T): Setters<T> {
  const values = { ...defaults };
  const api: Record<string, unknown> = { done: () => values };
  for (const key of Object.keys(defaults)) {
    api[key] = (value: unknown) => {
      Object.assign(values, { [key]: value });
      return api;
    };
  }
  return api as Setters<T>;
}

const defaults = { title: "", columns: 1, boxed: false };

const legend = setters(defaults)
  .title("Rainfall")
  .columns(2)
  .done();
