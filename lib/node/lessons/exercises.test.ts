import { expect, test } from "vitest";
import { lessonFolders } from "./folders";
import { verifyExercise } from "./verify-exercise";

test.each(lessonFolders())(
  "$slug: its solution passes, and its starter and wrong answers fail",
  async ({ folder }) => {
    expect((await verifyExercise(folder)).faults).toEqual([]);
  },
);
