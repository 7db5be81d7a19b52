// Monaco's API brings in its diff editors, minimap, GPU renderer, select box, command palette and help for
// settings, none of which the site shows. This leaves them out. It is tied to the pinned version, and fails the build
// if a file is no longer as expected.
import fs from "node:fs";
import type { Plugin } from "esbuild";

const inert = (...names: string[]): string => names.map((name) => `export class ${name} {}`).join("\n");

const REPLACED: Record<string, string> = {
  "editor/browser/widget/diffEditor/diffEditorWidget.js": inert("DiffEditorWidget"),
  "editor/browser/widget/multiDiffEditor/multiDiffEditorWidget.js": inert("MultiDiffEditorWidget"),
  "editor/standalone/browser/quickInput/standaloneQuickInputService.js": inert("StandaloneQuickInputService"),
  "base/browser/ui/selectBox/selectBox.js": inert("SelectBox", "SeparatorSelectOption"),
  "editor/browser/gpu/viewGpuContext.js": inert("ViewGpuContext"),
  "editor/browser/viewParts/viewLinesGpu/viewLinesGpu.js": inert("ViewLinesGpu"),
  "editor/browser/viewParts/rulersGpu/rulersGpu.js": inert("RulersGpu"),
  "editor/browser/viewParts/gpuMark/gpuMark.js": inert("GpuMarkOverlay"),
  "editor/common/model/tokens/treeSitter/treeSitterSyntaxTokenBackend.js": inert(
    "TreeSitterSyntaxTokenBackend",
  ),
  "base/common/observableInternal/logging/debugger/devToolsLogger.js": inert("DevToolsLogger"),
  "editor/common/diff/linesDiffComputers.js": "export const linesDiffComputers = {};",
  "editor/browser/viewParts/minimap/minimap.js": `
    import { createFastDomNode } from "../../../../base/browser/fastDomNode.js";
    import { ViewPart } from "../../view/viewPart.js";
    export class Minimap extends ViewPart {
      getDomNode() { return createFastDomNode(document.createElement("div")); }
      prepareRender() {}
      render() {}
    }`,
};

type Edit = [part: RegExp, replacement: string];

const MESSAGE = String.raw`localize\(\d+, (["'])(?:(?!\2)[^\\]|\\.)*\2\)`;
/** The texts of a settings screen. */
const HELP: Edit = [new RegExp(`(^ *|[dD]escription'?: )${MESSAGE}`, "gm"), '$1""'];
/** Each colour's description. */
const COLOUR_HELP: Edit = [new RegExp(`(, )${MESSAGE}`, "g"), '$1""'];

const EDITED: Record<string, Edit[]> = {
  "editor/common/config/editorOptions.js": [HELP],
  "editor/common/config/editorConfigurationSchema.js": [HELP],
  "editor/common/core/editorColorRegistry.js": [COLOUR_HELP],
  "platform/theme/common/colors/editorColors.js": [COLOUR_HELP],
  // Lists are for the tools, which register this service when they load.
  "editor/standalone/browser/standaloneServices.js": [
    [/^import \{ ListService, IListService \}.*$/m, ""],
    [/^registerSingleton\(IListService,.*$/m, ""],
  ],
  // The site sets its own theme, so the default one's stylesheet need not be written first.
  "editor/standalone/browser/standaloneThemeService.js": [
    [/this.setTheme\(VS_LIGHT_THEME_NAME\)/, "this._theme = this._knownThemes.get(VS_LIGHT_THEME_NAME)"],
  ],
  // These two take a stack trace as the bundle starts. With a debugger attached, that makes V8 parse it all again.
  "platform/contextkey/common/contextkey.js": [[/this._parseError = new Error\(\)/, "this._parseError = {}"]],
  "base/common/async.js": [
    [
      /static \{ this.EMPTY = (AsyncIterableProducer.fromArray\(\[\]\)); \}/,
      "static get EMPTY() { return $1; }",
    ],
  ],
};

function edit(name: string, text: string): string {
  return EDITED[name].reduce((edited, [part, replacement]) => {
    if (edited.search(part) < 0) throw new Error(`Monaco's ${name} no longer has ${part}.`);
    return edited.replace(part, replacement);
  }, text);
}

export const slimMonacoPlugin: Plugin = {
  name: "slim-monaco",
  setup(bundler) {
    const waiting = new Set([...Object.keys(REPLACED), ...Object.keys(EDITED)]);
    bundler.onLoad({ filter: /monaco-editor.esm.vs.*\.js$/ }, ({ path }) => {
      const name = path.replaceAll("\\", "/").split("/esm/vs/")[1];
      if (!waiting.delete(name)) return undefined;
      return { contents: REPLACED[name] ?? edit(name, fs.readFileSync(path, "utf8")) };
    });
    bundler.onEnd(() => ({
      errors: [...waiting].map((name) => ({ text: `Monaco no longer loads ${name}.` })),
    }));
  },
};
