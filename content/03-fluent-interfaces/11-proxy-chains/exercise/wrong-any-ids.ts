type Send = (path: string) => Promise<unknown>;

type Client<T> = {
  [K in keyof T]: T[K] extends (...args: infer A) => infer R
    ? K extends "get"
      ? () => Promise<R>
      : (...args: any[]) => Client<R>
    : Client<T[K]>;
};

function createClient<T>(send: Send): Client<T> {
  function record(path: string[]): unknown {
    return new Proxy(() => {}, {
      get(_, name) {
        if (name === "then") return undefined;
        if (typeof name === "symbol") return undefined;
        if (name === "get") return () => send(`/${path.join("/")}`);
        return record([...path, name]);
      },
      apply(_, _this, args) {
        return record([...path, encodeURIComponent(args[0])]);
      },
    });
  }
  return record([]) as Client<T>;
}
