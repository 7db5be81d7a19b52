import type { ReactNode } from "react";
import { SiteLink } from "@/components/site/site-link";
import type { Step } from "@/lib/model/chain";
import { lessonPath } from "@/lib/model/lesson";
import { useSession } from "./session-context";
import "@/components/ui/button.css";

type Props = Omit<Step["warnings"][number], "message" | "rule"> & { tabIndex?: number };

export function PitfallActions({ index, lesson, fixTitle, tabIndex }: Props): ReactNode {
  const { fixes } = useSession();
  return (
    <>
      <SiteLink href={lessonPath(lesson)} tabIndex={tabIndex}>
        Read why
      </SiteLink>{" "}
      {fixTitle && (
        <button className="text-button" tabIndex={tabIndex} onClick={() => fixes.apply(index)}>
          Fix: {fixTitle.replaceAll("`", "")}
        </button>
      )}
    </>
  );
}
