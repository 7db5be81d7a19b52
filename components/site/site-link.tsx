import Link from "next/link";
import type { ComponentProps, ReactNode } from "react";

/** Prefetching is off: a list of thirty lessons would download the whole course. */
export function SiteLink(props: ComponentProps<typeof Link>): ReactNode {
  return <Link prefetch={false} {...props} />;
}
