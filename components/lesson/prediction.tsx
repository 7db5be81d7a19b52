import { type ReactNode, useEffect } from "react";
import { useSetting } from "@/components/site/use-stored";
import { useSession } from "@/components/workbench/session-context";
import type { Prediction } from "@/lib/model/lesson";
import { writeSetting } from "@/lib/page/storage/browser-store";
import { predictionSettingOf } from "@/lib/page/storage/review";
import { docIdOf, useLesson } from "./lesson-context";
import { Question } from "./question";

export function usePrediction(file: string): string {
  return useSetting<string>(predictionSettingOf(useLesson().lesson, file), "");
}

export function PredictionView({
  file,
  ...question
}: Prediction & { file: string; children: ReactNode }): ReactNode {
  const { lesson } = useLesson();
  const { buffer } = useSession();
  const guess = usePrediction(file);
  // The answer may come from another tab.
  useEffect(() => {
    if (guess) buffer.reveal(docIdOf(lesson, file));
  }, [buffer, file, guess, lesson]);
  return (
    <Question
      {...question}
      guess={guess}
      onAnswer={(text) => writeSetting(predictionSettingOf(lesson, file), text)}
    />
  );
}
