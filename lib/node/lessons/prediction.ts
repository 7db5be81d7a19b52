import { createHash } from "node:crypto";
import { isSameAnswer, type Prediction, type PrebuiltCode } from "@/lib/model/lesson";
import { defaultSample } from "@/lib/model/run-result";
import { settlementOf, valueText } from "@/lib/present/step-summary";
import { preview } from "@/lib/model/snapshot";
import { viewSteps } from "@/lib/present/step-view";

const LONGEST_ANSWER = 120;

type Ran = Pick<PrebuiltCode, "analysis" | "run">;

/** The value of the last link on a line. */
function valueOnLine({ analysis, run }: Ran, line: number): string | undefined {
  const chain = analysis.chains.find(
    ({ steps, incidental }) => !incidental && steps.slice(1).some((step) => step.line === line),
  );
  const trace = chain && run?.trace[chain.id];
  if (!chain || !trace) return undefined;
  const view = viewSteps(chain, trace, defaultSample(trace), new Map())[
    chain.steps.findLastIndex((step) => step.line === line)
  ];
  const settled = settlementOf(view);
  return settled ? preview(settled.value) : valueText(view);
}

function answerOf(example: Ran, answer: string): string | undefined {
  const [, kind, number] = /^(output|line)(?: (\d+))?$/.exec(answer) ?? [];
  if (kind === "line") return valueOnLine(example, +number);
  // A stack is no part of the answer.
  const printed = example.run?.entries.map(({ text }) => text.replace(/\n +at [^]*/, "")) ?? [];
  return kind && (number ? printed[+number - 1] : printed.join("\n"));
}

/** An author writes the question and the wrong choices. The right answer is taken from the example's run. */
export function predictionOf(
  example: Ran,
  { predict, answer = "output", wrong }: Record<string, string | undefined>,
): Prediction | undefined {
  if (!predict) return undefined;
  const right = answerOf(example, answer);
  if (!right)
    throw new Error(`answer="${answer}" finds nothing. It can be "output", "output 2" or "line 7".`);
  if (right.length > LONGEST_ANSWER) throw new Error(`The answer is too long to predict: ${right}`);
  const others = wrong?.split("||").map((choice) => choice.trim().replaceAll("\\n", "\n"));
  if (others?.some((choice) => isSameAnswer(choice, right)))
    throw new Error(`A wrong choice is the right answer: ${right}`);
  // An order that is the same in every build and gives nothing away.
  const rank = (choice: string): string =>
    createHash("sha256")
      .update(predict + choice)
      .digest("hex");
  const choices = others && [right, ...others].sort((a, b) => (rank(a) < rank(b) ? -1 : 1));
  return { question: predict, answer: right, choices };
}
