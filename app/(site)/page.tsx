import type { ReactNode } from "react";
import { ContinueLink } from "@/components/site/continue-link";
import { HomeWorkbench } from "@/components/site/home-workbench";
import { ShortPath } from "@/components/site/short-path";
import { SiteFooter } from "@/components/site/site-footer";
import { SiteLink } from "@/components/site/site-link";
import { TrackGrid } from "@/components/site/track-grid";
import { readGenerated } from "@/lib/node/generated";
import "@/app/home.css";
import "@/components/ui/button.css";
import "@/components/ui/page.css";

const FEATURES = [
  [
    "Types",
    "The real TypeScript compiler gives each link its type. Click one to see why, and follow an error back to the link where it began.",
  ],
  [
    "Values",
    "Click a link to see which items went where and what each callback was given. A query shows its SQL, and a stream shows its values.",
  ],
  [
    "Warnings",
    "Common chain bugs get a warning as you type, such as a dropped result, a missing return or a query that never runs.",
  ],
];

export default function HomePage(): ReactNode {
  const tracks = readGenerated("course.json");
  const lessons = tracks.flatMap((track) => track.lessons.map(({ slug, title }) => ({ slug, title })));
  return (
    <>
      <main id="main" className="page home">
        <div className="hero">
          <h1>
            See what every link <span>in a chain does</span>
          </h1>
          <p>
            Learn method chaining, fluent interfaces and builders in TypeScript. Chainlens shows the type and
            the value after each dot, as you edit.
          </p>
          <div className="button-row">
            <ContinueLink lessons={lessons} />
            <SiteLink className="btn large" href="/play/">
              Open the playground
            </SiteLink>
          </div>
        </div>
        <HomeWorkbench example={readGenerated("home.json")} />
        <dl className="features">
          {FEATURES.map(([name, text]) => (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{text}</dd>
            </div>
          ))}
        </dl>
        <h2>{lessons.length} lessons, each with an exercise</h2>
        <ShortPath lessons={readGenerated("short-path.json").map(({ slug, title }) => ({ slug, title }))} />
        <TrackGrid tracks={tracks} />
      </main>
      <SiteFooter />
    </>
  );
}
