"use client";

import Link from "next/link";
import type { ComponentProps, ReactNode } from "react";
import { rememberAnchor } from "@/lib/page/release/anchor";

/** Prefetching is off: a list of lessons would download the whole course. */
export function SiteLink(props: ComponentProps<typeof Link> & { href: string }): ReactNode {
  return <Link prefetch={false} onNavigate={() => rememberAnchor(props.href)} {...props} />;
}
