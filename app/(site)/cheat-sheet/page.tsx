import type { Metadata } from "next";
import type { ReactNode } from "react";
import { SiteFooter } from "@/components/site/site-footer";
import CheatSheet from "@/content/cheat-sheet.mdx";
import "@/components/lesson/prose.css";
import "@/components/ui/page.css";
import "./cheat-sheet.css";

export const metadata: Metadata = {
  title: "Cheat sheet",
  description:
    "Chaining patterns side by side: what each link returns, when to use it, what it costs, and the lesson that explains it.",
};

export default function CheatSheetPage(): ReactNode {
  return (
    <>
      <main id="main" className="page prose cheat-sheet">
        <h1>Cheat sheet</h1>
        <CheatSheet />
      </main>
      <SiteFooter />
    </>
  );
}
