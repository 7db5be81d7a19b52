import { ChevronLeft, ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { formatCount } from "@/lib/model/limits";
import type { ChainTrace, Sample } from "@/lib/model/run-result";
import "@/components/ui/button.css";
import "@/components/ui/text.css";
import "./run-stepper.css";

interface Props {
  trace: ChainTrace;
  shown: Sample;
  wasCut: boolean;
  onShow(run: number): void;
}

/** For a chain that ran more than once. */
export function RunStepper({ trace: { counts, samples }, shown, wasCut, onShow }: Props): ReactNode {
  const total = Math.max(counts[0], samples[samples.length - 1].run);
  if (total < 2) return null;
  const at = samples.indexOf(shown);
  const stepTo = (label: string, sample: Sample | undefined, icon: ReactNode): ReactNode => (
    <button
      className="btn quiet small"
      aria-label={label}
      aria-disabled={!sample}
      onClick={() => sample && onShow(sample.run)}
    >
      {icon}
    </button>
  );
  const outOf = `of ${wasCut ? "at least " : ""}${formatCount(total)}`;
  return (
    <span className="run-stepper">
      {stepTo("Previous run", samples[at - 1], <ChevronLeft />)}
      <span aria-hidden>run</span>
      <select
        aria-label="Run to show"
        value={shown.run}
        onChange={({ target }) => onShow(Number(target.value))}
      >
        {samples.map(({ run }) => (
          <option key={run} value={run} label={formatCount(run)} />
        ))}
      </select>
      <span aria-hidden>{outOf}</span>
      <span className="visually-hidden" aria-live="polite">
        run {formatCount(shown.run)} {outOf}
      </span>
      {stepTo("Next run", samples[at + 1], <ChevronRight />)}
    </span>
  );
}
