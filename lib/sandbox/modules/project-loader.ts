// Links and runs the other files of a project that `chainlens open` has opened. It is bundled apart, as a library is.
import { TRACER } from "@/lib/model/tracer-names";

type Namespace = Record<string, unknown>;
type Setter = (namespace: Namespace) => void;
type Declare = (
  exportNames: (name: string | Namespace, value?: unknown) => unknown,
  context: object,
) => { setters: (Setter | null)[]; execute(): unknown };

interface Definition {
  /** The project's own files among its imports, by specifier. */
  paths: Record<string, string | undefined>;
  system?(registry: { register(specifiers: string[], declare: Declare): void }): void;
  commonJs?(exports: unknown, require: (specifier: string) => unknown, module: { exports: unknown }): void;
}

interface Instance {
  namespace: Namespace;
  setters: Setter[];
  needs: Instance[];
  execute?(): unknown;
  commonJs?: { exports: unknown };
}

const tracer = (): { namespaces: Map<string, Namespace>; missing(specifier: string, name?: string): never } =>
  Reflect.get(globalThis, TRACER);

let definitions: Record<string, Definition | undefined> = {};
const instances = new Map<string, Instance>();
let queue: Promise<unknown> = Promise.resolve();
/** A re-export reads its name while modules are linked, which is no use of it yet. */
let isLinking = false;

function external(specifier: string): Namespace {
  const fail = (name: string): never => tracer().missing(specifier, name);
  const standIn = (name: string): unknown =>
    isLinking
      ? function () {
          fail(name);
        }
      : fail(name);
  return tracer().namespaces.get(specifier) ?? new Proxy({}, { get: (_, name) => standIn(String(name)) });
}

function publish({ namespace, setters }: Instance, values: Namespace): void {
  const isNews = Object.keys(values).some(
    (name) => !(name in namespace) || !Object.is(namespace[name], values[name]),
  );
  Object.assign(namespace, values);
  if (isNews) for (const setter of setters) setter(namespace);
}

function requireFrom({ paths }: Definition, specifier: string): unknown {
  const path = Object.hasOwn(paths, specifier) && paths[specifier];
  if (!path) {
    const found = tracer().namespaces.get(specifier);
    if (found) return typeof found.default === "function" ? found.default : found;
    const standIn = (name: string | symbol) => () => tracer().missing(specifier, String(name));
    return new Proxy(standIn("default"), { get: (_, name) => standIn(name) });
  }
  const instance = instantiate(path);
  for (const next of inOrder(instance)) runOnce(next);
  return instance.commonJs ? instance.commonJs.exports : instance.namespace;
}

function instantiate(path: string): Instance {
  const known = instances.get(path);
  if (known) return known;
  const instance: Instance = { namespace: Object.create(null), setters: [], needs: [] };
  instances.set(path, instance);
  const definition = definitions[path];
  const pathOf = (specifier: string): string | undefined =>
    definition && Object.hasOwn(definition.paths, specifier) ? definition.paths[specifier] : undefined;

  if (definition?.commonJs) {
    const module = (instance.commonJs = { exports: {} });
    instance.execute = () => {
      definition.commonJs?.call(
        module.exports,
        module.exports,
        (specifier) => requireFrom(definition, specifier),
        module,
      );
      publish(instance, { ...module.exports, default: module.exports });
    };
  }
  definition?.system?.({
    register(specifiers, declare) {
      const { setters, execute } = declare(
        (name, value) => {
          publish(instance, typeof name === "string" ? { [name]: value } : name);
          return value;
        },
        {
          meta: { url: `file://${path}` },
          async import(specifier: string) {
            const target = pathOf(specifier);
            return target
              ? await evaluate(target)
              : (tracer().namespaces.get(specifier) ?? tracer().missing(specifier));
          },
        },
      );
      instance.execute = execute;
      for (const [at, specifier] of specifiers.entries()) {
        const [target, setter] = [pathOf(specifier), setters[at]];
        const needed = target === undefined ? undefined : instantiate(target);
        if (needed) instance.needs.push(needed);
        if (setter) needed?.setters.push(setter);
        isLinking = true;
        setter?.(needed?.namespace ?? external(specifier));
        isLinking = false;
      }
    },
  });
  return instance;
}

/** What a module needs comes before it. */
function inOrder(instance: Instance, seen = new Set<Instance>()): Instance[] {
  if (seen.has(instance)) return [];
  seen.add(instance);
  return [...instance.needs.flatMap((needed) => inOrder(needed, seen)), instance];
}

function runOnce(instance: Instance): unknown {
  const { execute } = instance;
  instance.execute = undefined;
  return execute?.();
}

async function evaluate(path: string): Promise<Namespace> {
  const instance = instantiate(path);
  for (const next of inOrder(instance)) {
    const pending = runOnce(next);
    if (pending) await pending;
  }
  return instance.namespace;
}

export function define(all: typeof definitions): void {
  definitions = all;
}

/** `follow` is called whenever an export changes. Loads take turns, so that files run in the order of their imports. */
export function load(path: string, follow: Setter = () => {}): Promise<Namespace> {
  // `then` is avoided, and so is returning a promise, because the program may have replaced that method.
  const loaded = (async (before) => {
    await before;
    const { namespace, setters } = instantiate(path);
    setters.push(follow);
    follow(namespace);
    return await evaluate(path);
  })(queue);
  queue = loaded;
  return loaded;
}

/** The opened file runs as a real module, and hands over its exports as it starts. */
export function provide(path: string, exports: Namespace): void {
  Object.defineProperties(instantiate(path).namespace, Object.getOwnPropertyDescriptors(exports));
}
