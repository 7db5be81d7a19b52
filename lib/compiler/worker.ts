import { expose } from "comlink";
import { titleOfAsset } from "@/lib/site/asset-titles";
import { downloadText } from "@/lib/site/download";
import { engineUrl } from "@/lib/site/urls";
import { Compiler } from "./compiler";

const compiler = new Compiler((name) => downloadText(engineUrl(name), titleOfAsset(name)));
expose(compiler);

// The page is still starting, so use the time to parse the standard library. A failure shows on the first request.
const WARM_UP = 'class A<T> { a?: T; b(): this { return this; } }\nnew A().b().b();\n["a"].map((a) => a.length).join();';
compiler.prepare(WARM_UP).then(
  () => compiler.analyse(WARM_UP),
  () => {},
);
