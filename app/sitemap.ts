import type { MetadataRoute } from "next";
import { lessonPath } from "@/lib/model/lesson";
import { readGenerated } from "@/lib/node/generated";

export const dynamic = "force-static";

export default function sitemap(): MetadataRoute.Sitemap {
  const lessons = readGenerated("course.json").flatMap((track) =>
    track.lessons.map(({ slug }) => lessonPath(slug)),
  );
  return ["/", "/play/", "/cheat-sheet/", "/review/", ...lessons].map((path) => ({
    url: `${process.env.SITE_URL}${path}`,
  }));
}
