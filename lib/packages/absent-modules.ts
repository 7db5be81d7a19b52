// The code that stands in a bundle for a module which cannot be had.

/** A package can load it, read names from it and extend its classes. A call throws the message. */
export const failingModule = (message: string): string => `
const fail = () => { throw new Error(${JSON.stringify(message)}); };
const isPlain = (key) => typeof key === "symbol" || key === "then" || key === "__esModule";
const names = new Proxy({}, { get: (_, key) => (isPlain(key) ? undefined : standIn()) });
function standIn() {
  return new Proxy(function () {}, {
    get: (target, key) => (key in target ? target[key] : names[key]),
    // A bundler looks for an ES import's names here.
    getPrototypeOf: () => names,
    apply: fail,
    construct: fail,
  });
}
module.exports = standIn();`;

export const lacksNodeModule = (user: string, module: string): string =>
  `${user} needs Node's module "${module}", which the sandbox does not have.`;

/** As in Node, it throws at once, so that a package can try for an optional dependency. */
export const notInstalled = (user: string, specifier: string): string =>
  `throw Object.assign(new Error(${JSON.stringify(`Cannot find module '${specifier}', which ${user} asks for.`)}), { code: "MODULE_NOT_FOUND" });`;

/** Packages announce their work on these channels, to monitoring tools. Here nothing listens, and subscribing fails. */
export const silentChannels = (message: string): string => `
const subscribe = () => { throw new Error(${JSON.stringify(message)}); };
const channel = (name) => ({ name, hasSubscribers: false, subscribe, publish() {} });
const call = (work, _context, self, ...args) => work.apply(self, args);
const stages = ["start", "end", "asyncStart", "asyncEnd", "error"];
const tracingChannel = (name) => ({
  ...Object.fromEntries(stages.map((stage) => [stage, channel("tracing:" + name + ":" + stage)])),
  hasSubscribers: false,
  subscribe,
  traceSync: call,
  tracePromise: call,
  traceCallback: (work, _position, ...rest) => call(work, ...rest),
});
module.exports = { channel, tracingChannel, subscribe, hasSubscribers: () => false };`;
