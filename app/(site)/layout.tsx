import type { ReactNode } from "react";
import { AdoptFragments } from "@/components/site/adopt-fragments";
import { Offline } from "@/components/site/offline";
import { SiteHeader } from "@/components/site/site-header";

export default function SiteLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <>
      <SiteHeader />
      {children}
      <Offline />
      <AdoptFragments />
    </>
  );
}
