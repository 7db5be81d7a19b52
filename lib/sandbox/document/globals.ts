import * as linkedom from "linkedom/worker";
import { addFormState } from "./forms";
import { mendNodes } from "./nodes";
import { mendStyles } from "./styles";

const FROM_WINDOW = [
  "customElements",
  "Image",
  "MutationObserver",
  "addEventListener",
  "removeEventListener",
  "dispatchEvent",
];
const UI_EVENTS = ["UIEvent", "MouseEvent", "KeyboardEvent", "PointerEvent", "FocusEvent", "SubmitEvent"];
const FRAME_MS = 16;

const newPage = (): Window =>
  linkedom.parseHTML("<!doctype html><html><head></head><body></body></html>") as unknown as Window;

function eventClass(name: string): unknown {
  class NamedEvent extends (linkedom.Event as unknown as typeof Event) {
    constructor(type: string, fields: EventInit = {}) {
      super(type, fields);
      Object.assign(this, fields);
    }
  }
  return Object.defineProperty(NamedEvent, "name", { value: name });
}

/** Nobody is there to answer, so a dialog prints its message and is dismissed. */
const dialog =
  (answer: unknown) =>
  (message: unknown = ""): unknown => {
    console.log(`${message}`);
    return answer;
  };

function refuseRequest(): never {
  throw new TypeError("The sandbox has no network, so an XMLHttpRequest cannot be sent.");
}

/** Makes the worker's global object a window with an empty page. Nothing is laid out, and nothing is fetched. */
export function installPage(): { document: Document; Node: typeof Node } {
  const page = newPage();
  const { document } = page;
  Object.assign(document, {
    implementation: { createHTMLDocument: () => newPage().document },
    readyState: "complete",
  });
  const globals = {
    ...Object.fromEntries(
      Object.entries(linkedom).filter(([name, value]) => /^[A-Z]/.test(name) && typeof value === "function"),
    ),
    ...Object.fromEntries(FROM_WINDOW.map((name) => [name, Reflect.get(page, name)])),
    ...Object.fromEntries(UI_EVENTS.map((name) => [name, eventClass(name)])),
    window: globalThis,
    document,
    location: new URL("about:blank"),
    getComputedStyle: (element: HTMLElement) => element.style,
    requestAnimationFrame: (callback: FrameRequestCallback) =>
      setTimeout(() => callback(performance.now()), FRAME_MS),
    cancelAnimationFrame: (id: number) => clearTimeout(id),
    XMLHttpRequest: refuseRequest,
    alert: dialog(undefined),
    confirm: dialog(false),
    prompt: dialog(null),
  };
  for (const [name, value] of Object.entries(globals))
    Object.defineProperty(globalThis, name, { value, writable: true, configurable: true });
  addFormState();
  mendNodes();
  mendStyles();
  return { document, Node: linkedom.Node as unknown as typeof Node };
}
