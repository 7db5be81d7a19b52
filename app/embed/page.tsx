import type { Metadata } from "next";
import type { ReactNode } from "react";
import { EmbedScreen } from "@/components/playground/embed-screen";

export const metadata: Metadata = {
  title: "Embedded chain",
  description: "A TypeScript chain with the type and value after every link.",
  robots: { index: false },
};

export default function EmbedPage(): ReactNode {
  return <EmbedScreen />;
}
