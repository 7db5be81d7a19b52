import { useEffect, useState } from "react";
import { isOutdated } from "@/lib/page/release/release";

/** After a failed download: whether a deploy is the cause. Absent while the host is being asked. */
export function useOutdated(hasFailed: boolean): boolean | undefined {
  const [answer, setAnswer] = useState<boolean>();
  useEffect(() => {
    if (hasFailed) void isOutdated().then(setAnswer);
  }, [hasFailed]);
  return hasFailed ? answer : false;
}
