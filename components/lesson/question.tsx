import { Check } from "lucide-react";
import { type ReactNode, useRef } from "react";
import { InlineCode } from "@/components/inspector/inline-code";
import { isSameAnswer, type Prediction } from "@/lib/model/lesson";
import "@/components/ui/button.css";
import "@/components/ui/text.css";
import "./question.css";

/** Stored for a reader who does not know. No typed answer is only a space. */
const NO_GUESS = " ";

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
  /** Empty until the reader has answered. */
  guess: string;
  onAnswer(guess: string): void;
  /** What gives the answer away. */
  children: ReactNode;
}

export function Question({ question, answer, choices, guess, onAnswer, children }: Props): ReactNode {
  const result = useRef<HTMLDivElement>(null);

  function commit(text: string): void {
    onAnswer(text);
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
