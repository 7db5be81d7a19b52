import { Check } from "lucide-react";
import { type ReactNode, useRef } from "react";
import { InlineCode } from "@/components/inspector/inline-code";
import { useSetting } from "@/components/site/use-stored";
import { useSession } from "@/components/workbench/session-context";
import { isSameAnswer, type Prediction } from "@/lib/model/lesson";
import { writeSetting } from "@/lib/page/storage/browser-store";
import { docIdOf, predictionSettingOf, useLesson } from "./lesson-context";
import "@/components/ui/button.css";
import "@/components/ui/text.css";
import "./prediction.css";

/** Stored for a reader who does not know. No typed answer is only a space. */
const NO_GUESS = " ";

export function usePrediction(file: string): string {
  return useSetting<string>(predictionSettingOf(useLesson().lesson, file), "");
}

function Outcome({ guess, answer }: { guess: string; answer: string }): ReactNode {
  const isRight = isSameAnswer(guess, answer);
  return (
    <p className="prediction-outcome" data-right={isRight || undefined}>
      {isRight && <Check />}
      {isRight
        ? "Right. "
        : guess.trim() && (
            <>
              You said <samp>{guess}</samp>.{" "}
            </>
          )}
      The answer is <samp>{answer}</samp>
    </p>
  );
}

interface Props extends Prediction {
  file: string;
  /** What gives the answer away. */
  children: ReactNode;
}

export function PredictionView({ file, question, answer, choices, children }: Props): ReactNode {
  const { lesson } = useLesson();
  const { buffer } = useSession();
  const guess = usePrediction(file);
  const result = useRef<HTMLDivElement>(null);

  function commit(text: string): void {
    writeSetting(predictionSettingOf(lesson, file), text);
    buffer.reveal(docIdOf(lesson, file));
    // The button that had the focus is about to go.
    result.current?.focus({ preventScroll: true });
  }

  return (
    <div className="prediction" data-testid="prediction" data-revealed={guess !== ""}>
      <div className="prediction-ask">
        <p>
          <span className="eyebrow">Predict</span> <InlineCode text={question} />
        </p>
        {!guess && (
          <form
            onSubmit={(event) => {
              event.preventDefault();
              commit(String(new FormData(event.currentTarget).get("guess")).trim() || NO_GUESS);
            }}
          >
            {choices?.map((choice) => (
              <button
                key={choice}
                type="button"
                className="btn prediction-choice"
                onClick={() => commit(choice)}
              >
                {choice}
              </button>
            )) ?? (
              <>
                <input
                  name="guess"
                  aria-label="Your prediction"
                  required
                  maxLength={200}
                  autoComplete="off"
                  autoCapitalize="off"
                  spellCheck={false}
                />
                <button className="btn">Answer</button>
              </>
            )}
            <button type="button" className="btn quiet" onClick={() => commit(NO_GUESS)}>
              I don’t know
            </button>
          </form>
        )}
        <div ref={result} tabIndex={-1} aria-live="polite">
          {guess && <Outcome guess={guess} answer={answer} />}
        </div>
      </div>
      <details open={guess !== ""}>
        <summary>Show the answer</summary>
        {children}
      </details>
    </div>
  );
}
