import type { MDXComponents } from "mdx/types";
import { Children, type ComponentProps, type CSSProperties, isValidElement, type ReactNode } from "react";
import { SiteLink } from "@/components/site/site-link";
import "@/components/lesson/prose.css";

const anchored = (Tag: "h2" | "h3") =>
  function Heading({ id, children }: ComponentProps<"h2">): ReactNode {
    return (
      <Tag id={id}>
        <a className="heading-anchor" href={`#${id}`}>
          {children}
        </a>
      </Tag>
    );
  };

const childrenOf = (node: ReactNode): ReactNode[] =>
  isValidElement<{ children?: ReactNode }>(node) ? Children.toArray(node.props.children) : [];

/** `--label-1` and so on, for a sheet that stacks a row's cells on a narrow screen. */
function columnLabels(sections: ReactNode): CSSProperties {
  const headings = childrenOf(childrenOf(Children.toArray(sections)[0])[0]);
  return Object.fromEntries(
    headings.map((heading, at) => [
      `--label-${at + 1}`,
      JSON.stringify(
        childrenOf(heading)
          .filter((part) => typeof part === "string")
          .join(""),
      ),
    ]),
  );
}

const COMPONENTS: MDXComponents = {
  h2: anchored("h2"),
  h3: anchored("h3"),
  a: ({ href = "", children }: ComponentProps<"a">) =>
    href.startsWith("/") ? <SiteLink href={href}>{children}</SiteLink> : <a href={href}>{children}</a>,
  table: ({ children }: ComponentProps<"table">) => (
    <div className="table-scroll" tabIndex={0} role="group" aria-label="Table" style={columnLabels(children)}>
      <table>{children}</table>
    </div>
  ),
};

export const useMDXComponents = (): MDXComponents => COMPONENTS;
