import ts from "typescript";
import { descendants } from "@/lib/compiler/flow/tree";
import type { Survey } from "@/lib/compiler/project/survey";
import { bracketed } from "@/lib/compiler/samples/code/layout";
import { freshName } from "@/lib/compiler/samples/code/wrap";
import { drizzleKit } from "./drizzle";
import { htmlKit } from "./html";
import type { Kit, KitRequest } from "./kit";
import { kyselyKit } from "./kysely";

const KITS = [kyselyKit, drizzleKit, htmlKit];

/** Whether an import or a `require` already gives this name as a value. */
const isBrought = (file: ts.SourceFile, name: string, from: string): boolean =>
  descendants(file).some((node) =>
    ts.isImportSpecifier(node)
      ? node.getText() === name &&
        !ts.isTypeOnlyImportDeclaration(node) &&
        node.parent.parent.parent.moduleSpecifier.getText().slice(1, -1) === from
      : ts.isBindingElement(node) &&
        node.getText() === name &&
        node.parent.parent.initializer?.getText().replaceAll("'", '"') === `require("${from}")`,
  );

/** Collects the imports that samples need. `lines` takes those that are written by hand. */
export function importer(
  { file, isScript }: Survey,
  undeclared: readonly string[],
): { bring: KitRequest["bring"]; lines: string[]; names(): string[]; code(): string[] } {
  const modules = new Map<string, Map<string, string>>();
  const lines: string[] = [];
  return {
    lines,
    bring(name, from, wanted = name) {
      if (isBrought(file, name, from)) return name;
      const local = undeclared.includes(wanted) ? wanted : freshName(file, wanted);
      modules.set(from, (modules.get(from) ?? new Map()).set(name, local));
      return local;
    },
    names: () => [...modules.values()].flatMap((names) => [...names.values()]),
    code: () => [
      ...[...modules].map(([from, names]) => {
        const listed = [...names].map(([name, local]) =>
          name === local ? name : `${name}${isScript ? ":" : " as"} ${local}`,
        );
        const clause = names.get("default") ?? bracketed("{", listed.sort(), "}");
        return isScript ? `const ${clause} = require("${from}");` : `import ${clause} from "${from}";`;
      }),
      ...lines,
    ],
  };
}

/** All the kits that a fragment needs, as one. `imports` is empty or ends with an empty line. */
export function kitsFor(request: Omit<KitRequest, "bring">): Required<Kit> & { imports: string } {
  const { bring, names, code } = importer(request.survey, request.undeclared);
  const kits = KITS.flatMap((kit) => kit({ ...request, bring }) ?? []);
  return {
    imports: code().length > 0 ? `${code().join("\n")}\n\n` : "",
    data: kits.flatMap(({ data }) => data),
    declares: [...kits.flatMap(({ declares = [] }) => declares), ...names()],
    ready: kits.flatMap(({ ready = [] }) => ready),
    calls: kits.flatMap(({ calls = [] }) => calls),
  };
}
