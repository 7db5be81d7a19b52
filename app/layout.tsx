import type { Metadata, Viewport } from "next";
import localFont from "next/font/local";
import type { ReactNode } from "react";
import { RestoreAppearance } from "@/components/site/restore-appearance";
import "./styles/tokens.css";
import "./styles/base.css";

const textFont = localFont({
  src: "../node_modules/@fontsource-variable/inter/files/inter-latin-wght-normal.woff2",
  weight: "100 900",
  variable: "--font-inter",
});
const codeFont = localFont({
  src: "../node_modules/@fontsource-variable/jetbrains-mono/files/jetbrains-mono-latin-wght-normal.woff2",
  weight: "100 800",
  variable: "--font-jetbrains",
  adjustFontFallback: false,
});

export const metadata: Metadata = {
  title: { default: "Chainlens: see what every link in a chain does", template: "%s · Chainlens" },
  description:
    "Learn method chaining, fluent interfaces and builders in TypeScript, with the real type and value after every link.",
};

export const viewport: Viewport = { colorScheme: "light dark", interactiveWidget: "resizes-content" };

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en" className={`${textFont.variable} ${codeFont.variable}`} suppressHydrationWarning>
      <head>
        <RestoreAppearance />
      </head>
      <body>{children}</body>
    </html>
  );
}
