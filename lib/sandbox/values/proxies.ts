import { apply, construct, isObject, SafeWeakMap } from "./builtins";
import { disguise, interceptMethod } from "./disguise";

const proxies = new SafeWeakMap<object, [target: object, handler: object]>();

/** Nothing tells a proxy from its target without firing a trap, so each is noted as it is made. */
export function watchProxies(): void {
  const NativeProxy = Proxy;
  interceptMethod(NativeProxy, "revocable", (revocable, self, args) => {
    const made = apply(revocable, self, args) as { proxy: object };
    proxies.set(made.proxy, [args[0] as object, args[1] as object]);
    return made;
  });
  const traps: ProxyHandler<ProxyConstructor> = Object.create(null);
  traps.construct = (_, args: [object, object]): object => {
    const proxy: object = construct(NativeProxy, args);
    proxies.set(proxy, [args[0], args[1]]);
    return proxy;
  };
  globalThis.Proxy = disguise(new NativeProxy(NativeProxy, traps), NativeProxy);
}

export const proxyParts = (value: unknown): [target: object, handler: object] | undefined =>
  isObject(value) ? proxies.get(value) : undefined;

/** The real object behind any number of proxies. */
export function behindProxies(value: object): object {
  let object = value;
  for (let parts = proxyParts(object); parts; parts = proxyParts(object)) object = parts[0];
  return object;
}
