import type { TypeBranch, TypeMember, TypeTree } from "@/lib/model/type-tree";

export const SEPARATORS = { union: " | ", intersection: " & " } as const;

/** Whether a tree is a branch of that kind. */
export const isKind = <Kind extends TypeBranch["kind"]>(
  tree: TypeTree,
  kind: Kind,
): tree is TypeBranch & { kind: Kind } => typeof tree !== "string" && tree.kind === kind;

export const labelOf = ({ name, label }: TypeMember): string => label ?? name;

/** Each answer is kept, since comparing and shortening ask about the same parts again and again. */
function remembering(work: (branch: TypeBranch) => string): (tree: TypeTree) => string {
  const answers = new WeakMap<TypeBranch, string>();
  return (tree) => {
    if (typeof tree === "string") return tree;
    if (!answers.has(tree)) answers.set(tree, work(tree));
    return answers.get(tree) as string;
  };
}

const printMember = (member: TypeMember, print: (tree: TypeTree) => string): string =>
  member.type === undefined ? `${member.signatures}` : `${labelOf(member)}: ${print(member.type)}`;

function printBranch(branch: TypeBranch, print: (tree: TypeTree) => string, isSorted = false): string {
  const inOrder = (texts: string[]): string[] => (isSorted ? texts.sort() : texts);
  switch (branch.kind) {
    case "union":
      return inOrder(branch.items.map(print)).join(SEPARATORS.union);
    // An intersection's order decides the order of its overloads, so it is never sorted.
    case "intersection":
      return branch.items.map(print).join(SEPARATORS.intersection);
    case "tuple":
      return `[${branch.items.map(print).join(", ")}]`;
    case "generic":
      return `${branch.name}<${branch.items.map(print).join(", ")}>`;
    case "array":
      return `${branch.isReadonly ? "readonly " : ""}${print(branch.element)}[]`;
    case "function":
      return `(${branch.parameters}) => ${print(branch.result)}`;
    case "object": {
      const members = inOrder(branch.members.map((member) => printMember(member, print)));
      return members.length > 0 ? `{ ${members.join("; ")}; }` : "{}";
    }
  }
}

/** The type as the checker prints it. */
export const treeText: (tree: TypeTree) => string = remembering((branch) =>
  branch.isBracketed ? `(${printBranch(branch, treeText)})` : printBranch(branch, treeText),
);

/** Equal for types that differ only in the order of members or of a union's options. */
export const treeKey: (tree: TypeTree) => string = remembering(
  (branch) => `(${printBranch(branch, treeKey, true)})`,
);

export const memberText = (member: TypeMember): string => printMember(member, treeText);
export const memberKey = (member: TypeMember): string => printMember(member, treeKey);
