import type { Metadata } from "next";
import type { ReactNode } from "react";
import { RescueLink } from "@/components/site/rescue-link";
import { SiteHeader } from "@/components/site/site-header";
import { SiteLink } from "@/components/site/site-link";
import { TrackGrid } from "@/components/site/track-grid";
import { readGenerated } from "@/lib/node/generated";
import "@/components/ui/button.css";
import "@/components/ui/page.css";
import "./home.css";

export const metadata: Metadata = {
  title: "Page not found",
  description: "There is no page at this address.",
};

export default function NotFound(): ReactNode {
  return (
    <>
      <SiteHeader />
      <main id="main" className="page home">
        <div className="hero">
          <h1>This link returned nothing</h1>
          <p>
            There is no page at this address. Search the lessons from the top of the page, or pick one below.
          </p>
          <div className="button-row">
            <SiteLink className="btn primary large" href="/">
              Go to the home page
            </SiteLink>
            <SiteLink className="btn large" href="/play/">
              Open the playground
            </SiteLink>
          </div>
        </div>
        <h2>All lessons</h2>
        <TrackGrid tracks={readGenerated("course.json")} />
        <RescueLink />
      </main>
    </>
  );
}
