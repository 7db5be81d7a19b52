import type { ReactNode } from "react";
import { SiteLink } from "@/components/site/site-link";
import "@/components/ui/text.css";
import "./pager.css";

export interface Destination {
  href: string;
  title: string;
}

export function Pager({
  previous,
  next,
  nextOnShortPath,
}: {
  previous?: Destination;
  next: Destination;
  nextOnShortPath?: Destination;
}): ReactNode {
  return (
    <nav className="pager" aria-label="Lessons">
      {previous && (
        <SiteLink href={previous.href} rel="prev">
          <span className="eyebrow">Previous</span> {previous.title}
        </SiteLink>
      )}
      <SiteLink href={next.href} rel="next">
        <span className="eyebrow">Next</span> {next.title}
      </SiteLink>
      {nextOnShortPath && nextOnShortPath.href !== next.href && (
        <SiteLink href={nextOnShortPath.href} className="pager-short">
          <span className="eyebrow">Next on the short path</span> {nextOnShortPath.title}
        </SiteLink>
      )}
    </nav>
  );
}
