import { Menu } from "lucide-react";
import type { ReactNode } from "react";
import { lessonPath } from "@/lib/model/lesson";
import { readGenerated } from "@/lib/node/generated";
import { Contents } from "./contents";
import { Logo } from "./logo";
import { SearchButton } from "./search-button";
import { SiteLink } from "./site-link";
import { ThemeToggle } from "./theme-toggle";
import "@/components/ui/button.css";
import "./logo.css";
import "./site-header.css";

export function SiteHeader(): ReactNode {
  const tracks = readGenerated("course.json");
  return (
    <header className="site-header">
      <a className="skip-link" href="#main">
        Skip to the content
      </a>
      <button className="btn quiet contents-toggle" popoverTarget="contents" aria-label="Contents">
        <Menu />
      </button>
      <Contents
        tracks={tracks.map(({ title, lessons }) => ({
          title,
          lessons: lessons.map(({ slug, title }) => ({ slug, title })),
        }))}
      />
      <SiteLink className="brand" href="/">
        <Logo />
        Chainlens
      </SiteLink>
      <nav className="site-nav" aria-label="Site">
        <SiteLink href={lessonPath(tracks[0].lessons[0].slug)}>Learn</SiteLink>
        <SiteLink href="/play/">Playground</SiteLink>
        <SiteLink href="/cheat-sheet/">Cheat sheet</SiteLink>
        <SiteLink href="/review/">Review</SiteLink>
      </nav>
      <SearchButton />
      <ThemeToggle />
    </header>
  );
}
