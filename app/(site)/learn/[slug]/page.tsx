import type { MDXContent } from "mdx/types";
import type { Metadata } from "next";
import { Fragment, type ReactNode } from "react";
import { Elsewhere, Snippet } from "@/components/lesson/elsewhere";
import { Example, Quote } from "@/components/lesson/example";
import { Exercise, Hint, Solution } from "@/components/lesson/exercise";
import { GoingFurther } from "@/components/lesson/going-further";
import { LessonScreen } from "@/components/lesson/lesson-screen";
import { type Destination, Pager } from "@/components/lesson/pager";
import { SiteLink } from "@/components/site/site-link";
import { InlineCode } from "@/components/inspector/inline-code";
import { lessonPath, type LessonSummary } from "@/lib/model/lesson";
import { readGenerated } from "@/lib/node/generated";
import "@/components/ui/text.css";
import "./lesson.css";

interface Props {
  params: Promise<{ slug: string }>;
}

const allLessons = (): LessonSummary[] => readGenerated("course.json").flatMap(({ lessons }) => lessons);

const destinationOf = (lesson?: LessonSummary): Destination | undefined =>
  lesson && { href: lessonPath(lesson.slug), title: lesson.title };

export const dynamicParams = false;

export const generateStaticParams = (): { slug: string }[] => allLessons().map(({ slug }) => ({ slug }));

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const { title, description } = readGenerated(`lessons/${(await params).slug}.json`);
  return { title, description };
}

export default async function LessonPage({ params }: Props): Promise<ReactNode> {
  const { slug } = await params;
  const lesson = readGenerated(`lessons/${slug}.json`);
  const { default: Prose }: { default: MDXContent } = await import(`@/content/${lesson.folder}/lesson.mdx`);

  const isThis = (other: LessonSummary): boolean => other.slug === slug;
  const track = readGenerated("course.json").find(({ lessons }) => lessons.some(isThis));
  const lessons = allLessons();
  const at = lessons.findIndex(isThis);
  const shortPath = readGenerated("short-path.json");
  const earlier = lessons.filter((other) => lesson.buildsOn.includes(other.slug));
  const next = destinationOf(lessons[at + 1]) ?? { href: "/cheat-sheet/", title: "Cheat sheet" };

  return (
    <LessonScreen
      key={slug}
      lesson={lesson}
      whenSolved={<SiteLink href={next.href}>Go on to {next.title}</SiteLink>}
    >
      <p className="eyebrow">
        {track?.title} · Lesson {at + 1} of {lessons.length}
      </p>
      <h1>{lesson.title}</h1>
      <div className="goals">
        <p>After this lesson you can:</p>
        <ul>
          {lesson.goals.map((goal) => (
            <li key={goal}>
              <InlineCode text={goal} />
            </li>
          ))}
        </ul>
        {earlier.length > 0 && (
          <div className="builds-on">
            It builds on{" "}
            {earlier.map(({ slug, title }, index) => (
              <Fragment key={slug}>
                {index > 0 && (index === earlier.length - 1 ? " and " : ", ")}
                <SiteLink href={lessonPath(slug)}>{title}</SiteLink>
              </Fragment>
            ))}
            .
          </div>
        )}
      </div>
      <Prose components={{ Example, Quote, Elsewhere, GoingFurther, Snippet, Exercise, Hint, Solution }} />
      <Pager
        previous={destinationOf(lessons[at - 1])}
        next={next}
        nextOnShortPath={destinationOf(shortPath.find((_, index) => shortPath[index - 1]?.slug === slug))}
      />
    </LessonScreen>
  );
}
