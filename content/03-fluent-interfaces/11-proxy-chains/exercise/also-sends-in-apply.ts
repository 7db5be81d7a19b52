type Send = (path: string) => Promise<unknown>;

type Client<T> = {
  [K in keyof T]: T[K] extends (...args: infer A) => infer R
    ? K extends "get"
      ? () => Promise<R>
      : (...args: A) => Client<R>
    : Client<T[K]>;
};

function createClient<T>(send: Send, path = ""): Client<T> {
  return new Proxy(function () {}, {
    get: (_, name) => (typeof name === "string" && name !== "then" ? createClient(send, `${path}/${name}`) : undefined),
    apply: (_, _this, args) =>
      args.length === 0 ? send(path.slice(0, -"/get".length)) : createClient(send, `${path}/${encodeURIComponent(args[0])}`),
  }) as unknown as Client<T>;
}
