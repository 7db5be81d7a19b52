import { GlobalWindow, PropertySymbol } from "happy-dom";
import { formDataClass, Option } from "./forms";
import { mendSelectors } from "./selectors";
import { mendBoxes } from "./styles";
import { mendTables } from "./tables";

/** What the page adds to the worker. Its network, storage and timers are left out, so the sandbox's own stay. */
const FROM_PAGE = new RegExp(
  `^(${`(HTML|SVG|CSS)\\w* \\w*Event EventTarget Node(List|Filter|Iterator)? Element Attr Text Comment CharacterData
    (XML)?Document(Fragment|Type)? ShadowRoot NamedNodeMap RadioNodeList DOM(Parser|TokenList|StringMap|Rect)
    XMLSerializer TreeWalker Range Selection Mutation(Observer|Record) ValidityState Image
    document location customElements getComputedStyle getSelection (add|remove)EventListener dispatchEvent`.replace(
    /\s+/g,
    "|",
  )})$`,
);
const FRAME_MS = 16;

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

function newPage(): GlobalWindow {
  const page = new GlobalWindow({
    settings: {
      disableJavaScriptFileLoading: true,
      navigation: { disableMainFrameNavigation: true, disableChildFrameNavigation: true },
    },
  });
  // Wherever the library would hand out its own window, code gets the global object.
  Object.assign(page, { [PropertySymbol.proxy]: globalThis, DOMException, open: () => null });
  Object.defineProperties(page.document, {
    defaultView: { value: globalThis },
    readyState: { value: "complete" },
  });
  return page;
}

/** Makes the worker's global object a window with an empty page. Nothing is laid out, and nothing is fetched. */
export function installPage(): GlobalWindow {
  const page = newPage();
  const names = Object.getOwnPropertyNames(page);
  const globals = {
    ...Object.fromEntries(
      names.filter((name) => FROM_PAGE.test(name)).map((name) => [name, Reflect.get(page, name)]),
    ),
    window: globalThis,
    Option,
    FormData: formDataClass(),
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
  for (const name of names.filter((name) => name.startsWith("on") && !(name in globalThis)))
    Object.defineProperty(globalThis, name, { ...Object.getOwnPropertyDescriptor(page, name) });
  mendSelectors();
  mendBoxes();
  mendTables();
  return page;
}
