import type { MDXComponents } from "mdx/types";
import type { ComponentProps, ReactNode } from "react";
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

const COMPONENTS: MDXComponents = {
  h2: anchored("h2"),
  h3: anchored("h3"),
  a: ({ href = "", children }: ComponentProps<"a">) =>
    href.startsWith("/") ? <SiteLink href={href}>{children}</SiteLink> : <a href={href}>{children}</a>,
  table: ({ children }: ComponentProps<"table">) => (
    <div className="table-scroll" tabIndex={0} role="group" aria-label="Table">
      <table>{children}</table>
    </div>
  ),
};

export const useMDXComponents = (): MDXComponents => COMPONENTS;
