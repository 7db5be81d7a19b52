// Monaco's API brings in its diff editors, minimap, GPU renderer and command palette, none of which the site shows.
// This leaves them out. It is tied to the pinned version, and fails the build if a file is no longer as expected.
import fs from "node:fs";
import type { Plugin } from "esbuild";

const inert = (...names: string[]): string => names.map((name) => `export class ${name} {}`).join("\n");

const REPLACED: Record<string, string> = {
  "editor/browser/widget/diffEditor/diffEditorWidget.js": inert("DiffEditorWidget"),
  "editor/browser/widget/multiDiffEditor/multiDiffEditorWidget.js": inert("MultiDiffEditorWidget"),
  "editor/standalone/browser/quickInput/standaloneQuickInputService.js": inert("StandaloneQuickInputService"),
  "editor/browser/gpu/viewGpuContext.js": inert("ViewGpuContext"),
  "editor/browser/viewParts/viewLinesGpu/viewLinesGpu.js": inert("ViewLinesGpu"),
  "editor/browser/viewParts/rulersGpu/rulersGpu.js": inert("RulersGpu"),
  "editor/browser/viewParts/gpuMark/gpuMark.js": inert("GpuMarkOverlay"),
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

/** Lists are for the tools, which register this service when they load. */
const SERVICES = "editor/standalone/browser/standaloneServices.js";
const LIST_SERVICE = /^(import \{ ListService, IListService \}|registerSingleton\(IListService,).*$/gm;

export const slimMonacoPlugin: Plugin = {
  name: "slim-monaco",
  setup(bundler) {
    const waiting = new Set([...Object.keys(REPLACED), SERVICES]);
    bundler.onLoad({ filter: /monaco-editor.esm.vs.*\.js$/ }, ({ path }) => {
      const name = path.replaceAll("\\", "/").split("/esm/vs/")[1];
      if (!waiting.delete(name)) return undefined;
      if (name !== SERVICES) return { contents: REPLACED[name] };
      const text = fs.readFileSync(path, "utf8");
      if (text.match(LIST_SERVICE)?.length !== 2) throw new Error(`Monaco's ${name} has changed.`);
      return { contents: text.replace(LIST_SERVICE, "") };
    });
    bundler.onEnd(() => ({
      errors: [...waiting].map((name) => ({ text: `Monaco no longer loads ${name}.` })),
    }));
  },
};
