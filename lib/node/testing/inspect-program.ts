import { analyse, run } from "@/lib/node/engine";
import { preview } from "@/lib/model/snapshot";
import { numberObjects } from "@/lib/present/object-letters";
import { defaultSample } from "@/lib/model/run-result";
import { viewSteps } from "@/lib/present/step-view";

/** Analyses and runs a program, and gives each link as the inspector would show it. */
export async function inspectProgram(source, start = run) {
  const analysis = await analyse(source);
  const result = await start(source);
  const wasCut = result.status !== "finished";
  const numbers = numberObjects(analysis.chains, result.trace);
  const chains = analysis.chains.map((chain) => {
    const trace = result.trace[chain.id];
    const views = trace ? viewSteps(chain, trace, defaultSample(trace, wasCut), numbers, wasCut) : [];
    return { steps: chain.steps, views };
  });
  const steps = chains.flatMap(({ steps, views }) => {
    return steps.map((step, index) => {
      const view = views[index];
      const verdict = view?.mutation?.verdict;
      return {
        ...step,
        ...view,
        view: view ?? {},
        meaning: step.meanings?.[0].type,
        value: view?.value ? preview(view.value) : "",
        runs: String(view?.runs),
        mutated: view && (verdict === "unknown" ? verdict : String(verdict === "changed")),
        upcast: view && String(view.actualClass !== undefined),
        changes: view?.mutation?.changes.map(({ path, before, after }) => `${path}: ${before} → ${after}`),
      };
    });
  });
  const heads = steps.filter(({ name }) => name === "");
  const links = steps.filter(({ name }) => name !== "");
  const stages = steps.flatMap(({ stages, stageViews }) =>
    stages.map((stage, index) => ({ ...stage, view: stageViews?.[index] ?? {} })),
  );
  const link = (name) => links.find((candidate) => candidate.name === name);
  return {
    analysis,
    result,
    chains,
    heads,
    links,
    stages,
    link,
    output: result.entries.map(({ text }) => text),
  };
}
