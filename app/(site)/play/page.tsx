import type { Metadata } from "next";
import type { ReactNode } from "react";
import { PlaygroundScreen } from "@/components/playground/playground-screen";
import { readGenerated } from "@/lib/node/generated";

export const metadata: Metadata = {
  title: "Playground",
  description: "Paste a TypeScript chain and see the type, value, identity and mutation at every link.",
};

export default function PlayPage(): ReactNode {
  return <PlaygroundScreen examples={readGenerated("playground.json")} />;
}
