import type { ComponentProps, ReactNode } from "react";
import { BASE_PATH } from "@/lib/model/site/urls";

/** Takes the place of `SiteLink`, since this page is not one of Next's. A lesson opens beside the reader's work. */
export function SiteLink({ href, ...props }: ComponentProps<"a">): ReactNode {
  return <a href={BASE_PATH + href} target="_blank" {...props} />;
}
