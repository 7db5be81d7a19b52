import { createProcessor } from "@mdx-js/mdx";
import Slugger from "github-slugger";
import type { Nodes, Root } from "mdast";
import { toString } from "mdast-util-to-string";
import remarkFrontmatter from "remark-frontmatter";
import remarkGfm from "remark-gfm";
import { SKIP, visit } from "unist-util-visit";
import type { Section } from "@/lib/model/lesson";

/** What an MDX file holds, read without rendering it. */
export interface Outline {
  frontMatter: string;
  components: { name: string; props: Record<string, string | undefined> }[];
  links: string[];
  sections: Section[];
  codeBlocks: number;
  titles: number;
}

const processor = createProcessor({ remarkPlugins: [remarkFrontmatter, remarkGfm] });

function propsOf(
  node: Extract<Nodes, { type: "mdxJsxFlowElement" | "mdxJsxTextElement" }>,
): Record<string, string> {
  return Object.fromEntries(
    node.attributes.flatMap((attribute) =>
      "name" in attribute && typeof attribute.value === "string" ? [[attribute.name, attribute.value]] : [],
    ),
  );
}

export function readOutline(mdx: string): Outline {
  const tree = processor.parse(mdx) as Root;
  const slugger = new Slugger();
  const outline: Outline = {
    frontMatter: "",
    components: [],
    links: [],
    sections: [],
    codeBlocks: 0,
    titles: 0,
  };
  const open = (anchor: string, heading: string): unknown =>
    outline.sections.push({ anchor, heading, text: "", files: [] });

  visit(tree, (node) => {
    if (node.type === "yaml") outline.frontMatter = node.value;
    if (node.type === "code") outline.codeBlocks++;
    if (node.type === "link") outline.links.push(node.url);
    if (node.type === "heading" && node.depth === 1) outline.titles++;
    if (node.type === "mdxJsxFlowElement" || node.type === "mdxJsxTextElement") {
      outline.components.push({ name: node.name ?? "", props: propsOf(node) });
    }
  });

  open("", "");
  visit(tree, (node) => {
    if (node.type === "heading") open(slugger.slug(toString(node)), toString(node));
    if (node.type === "mdxJsxFlowElement" && node.name === "Exercise")
      open("exercise", propsOf(node).title ?? "");
    if (node.type === "mdxJsxFlowElement" && node.name === "Example")
      outline.sections[outline.sections.length - 1].files.push(propsOf(node).file);
    // A search result must not give an answer away.
    if (node.type === "mdxJsxFlowElement" && (node.name === "Hint" || node.name === "Solution")) return SKIP;
    if (node.type === "mdxJsxFlowElement" && propsOf(node).predict) return SKIP;
    if (node.type === "paragraph" || node.type === "tableCell") {
      outline.sections[outline.sections.length - 1].text += `${toString(node).replace(/\s+/g, " ")} `;
    }
  });
  return outline;
}
