import { apply, getterOf, NativePromise } from "@/lib/sandbox/values/builtins";
import { type AnyFunction, disguise, interceptMethod } from "@/lib/sandbox/values/disguise";
import { lensKit } from "@/lib/sandbox/values/lens-kit";
import { addLens, type LensView } from "@/lib/sandbox/values/lenses";
import { watchPromise } from "@/lib/sandbox/values/promises";

const BODY_READERS = ["arrayBuffer", "blob", "bytes", "formData", "json", "text"];

const noNetwork = (address: string): string =>
  `The sandbox has no network, so ${address} cannot be fetched. To stand in for it, fetch a data: address such as 'data:application/json,{"id":1}', or declare your own: const fetch = async (url) => Response.json({ id: 1 });`;

/**
 * Gives `fetch` a clear refusal for anything but a `data:` address; the frame's policy is what closes the network.
 * A body is read with no timer, so this gives a function that tells whether one is still being read.
 */
export function trackRequests(onChange: () => void): () => boolean {
  const responses = Response.prototype;
  const statusOf = getterOf<number>(responses, "status");
  const isBodyUsed = getterOf<boolean>(responses, "bodyUsed");
  const headersOf = getterOf<Headers>(responses, "headers");
  function viewResponse(response: Response): LensView {
    const text = `Response ${statusOf(response)}${isBodyUsed(response) ? ", body used" : ""}`;
    return { text, state: text + lensKit.show(headersOf(response), Infinity) };
  }
  let waiting = 0;
  function track(original: AnyFunction, self: unknown, args: unknown[]): unknown {
    const promise = apply(original, self, args) as Promise<unknown>;
    waiting++;
    watchPromise(promise, () => {
      waiting--;
      onChange();
    });
    return promise;
  }

  const [nativeFetch, NativeRequest] = [fetch as AnyFunction, Request];
  globalThis.fetch = disguise((...args: Parameters<typeof fetch>) => {
    const address = args[0] instanceof NativeRequest ? args[0].url : `${args[0]}`;
    if (!/^\s*data:/i.test(address)) return NativePromise.reject(new TypeError(noNetwork(address)));
    return track(nativeFetch, globalThis, args) as Promise<Response>;
  }, nativeFetch);
  for (const { prototype } of [Request, Response, Blob])
    for (const name of BODY_READERS) interceptMethod(prototype, name, track);
  interceptMethod(ReadableStreamDefaultReader.prototype, "read", track);
  interceptMethod(ReadableStream.prototype, "pipeTo", track);
  addLens({ matches: (object) => lensKit.inherits(object, responses), view: viewResponse });
  return () => waiting > 0;
}
