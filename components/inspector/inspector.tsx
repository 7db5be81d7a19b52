import {
  type KeyboardEvent,
  memo,
  type ReactNode,
  useCallback,
  useEffect,
  useMemo,
  useRef,
  useState,
} from "react";
import { useShallow } from "zustand/react/shallow";
import { useSetting } from "@/components/site/use-stored";
import { useSession, useWorkbench } from "@/components/workbench/session-context";
import { useLasting } from "@/components/workbench/use-lasting";
import type { Chain } from "@/lib/model/chain";
import { addressKey, type StepAddress } from "@/lib/model/locate";
import { hasSamples, runsInPart } from "@/lib/model/samples";
import { numberObjects } from "@/lib/present/object-letters";
import { timelineOf } from "@/lib/present/timeline";
import { chainsOf, selectedSpan, selectionOf, shortChainOf } from "@/lib/page/workbench/selection";
import { AUTO_RUN } from "@/lib/page/workbench/runner";
import { checkStateOf, current, focusOf } from "@/lib/page/workbench/state";
import type { RunResult } from "@/lib/model/run-result";
import { fittingRun, traceFor } from "@/lib/page/workbench/traces";
import { ChainView, type ChainViewProps } from "./chain-view";
import { TimelineContext } from "./evidence/timeline-context";
import { LiveExplanation } from "./live-explanation";
import { MakeItRun } from "./make-it-run";
import { moveAmongRows } from "./row-keys";
import { reveal, useRevealSelection } from "./use-reveal";
import "@/components/ui/button.css";
import "@/components/ui/text.css";
import "./inspector.css";

const WINDOW = 50;

const WHEN_EMPTY = {
  waiting: "Starting the compiler…",
  failed: "The code could not be checked, so its chains are not known.",
  done: "No chains here yet. Call a function or a method, and it appears with its type and value.",
};

const looks = new WeakMap<Chain, string>();

/** An edit above a chain moves its offsets and changes nothing that it shows. */
function lookOf(chain: Chain): string {
  const look =
    looks.get(chain) ??
    JSON.stringify(chain, (key, value: unknown) => (key === "start" || key === "end" ? 0 : value));
  looks.set(chain, look);
  return look;
}

const SteadyChainView = memo(ChainView, (one, other) => {
  const keys: (keyof ChainViewProps)[] = [
    "trace",
    "tracedSteps",
    "numbers",
    "wasCut",
    "action",
    "selectedStep",
    "selectedStage",
    "tabStop",
    "onSelect",
  ];
  return keys.every((key) => one[key] === other[key]) && lookOf(one.chain) === lookOf(other.chain);
});

const explain = (address: StepAddress): ReactNode => <LiveExplanation {...address} />;

export function Inspector(): ReactNode {
  const { cursor, store } = useSession();
  const root = useRef<HTMLDivElement>(null);
  const check = useWorkbench(checkStateOf);
  const shortChain = useWorkbench(shortChainOf);
  const isShortChainCurrent = useWorkbench((state) => current(state, state.cursorChain) !== undefined);
  const selection = useWorkbench(useShallow(selectionOf));
  const chains = useWorkbench(chainsOf);
  const blocked = useWorkbench((state) => state.analysis?.result.blocked);
  const showsSamples = useWorkbench(({ run }) => !!run && hasSamples(run.text));
  const isFile = useWorkbench(({ doc }) => !!doc.isFile);
  const ranInPart = useWorkbench(({ run }) => isFile && !!run && runsInPart(run.text));
  const fresh = useWorkbench(fittingRun);
  const hasRun = useWorkbench((state) => state.run !== undefined);
  const rerunsOnEdit = useSetting<boolean>(AUTO_RUN, true);
  // The last values stay in place, dimmed, until the next arrive, so that no row jumps.
  const [ran, setRan] = useState<{ run: RunResult; chains: Chain[] }>();
  if (fresh && (ran?.run !== fresh || ran.chains !== chains)) setRan({ run: fresh, chains });
  else if (ran && !fresh && !(hasRun && rerunsOnEdit)) setRan(undefined);
  const run = ran?.run;
  const isStale = useLasting(ran !== undefined && !fresh);
  const numbersKey = useMemo(
    () => ran && JSON.stringify([...numberObjects(ran.chains, ran.run.trace)]),
    [ran],
  );
  // Equal numbers stay one object, so that no chain renders again for their sake.
  const numbers = useMemo(
    () => (numbersKey ? new Map<number, number>(JSON.parse(numbersKey)) : undefined),
    [numbersKey],
  );
  const timeline = useMemo(() => ran && timelineOf(ran.chains, ran.run), [ran]);

  const selectionKey = selection && addressKey(selection);
  // A link that the reader has closed stays so until the cursor leaves it.
  const [closed, setClosed] = useState<StepAddress>();
  if (closed && addressKey(closed) !== selectionKey) setClosed(undefined);

  // The window follows the selection, until the reader pages away from it.
  const [paged, setPaged] = useState<{ from: number; chain?: number }>({ from: 0 });
  const selectedAt = chains.findIndex(({ id }) => id === selection?.chain);
  if (selectedAt >= 0 && paged.chain !== selection?.chain) {
    setPaged({ from: selectedAt - (selectedAt % WINDOW), chain: selection?.chain });
  }
  const from = paged.from < chains.length ? paged.from : 0;
  const shown = chains.slice(from, from + WINDOW);

  // Another document starts at the top, or at the chain that its lesson is about.
  const openings = useWorkbench((state) => state.openings);
  useEffect(() => {
    const state = store.getState();
    const at = chainsOf(state).findIndex(({ start }) => start === focusOf(state)?.start);
    root.current?.closest(".inspector-pane")?.scrollTo({ top: 0 });
    reveal(root.current?.querySelectorAll(".chain")[at]);
  }, [openings, store]);

  const isOnVerdict = useWorkbench((state) => state.isOnVerdict);
  useRevealSelection(
    root,
    selectionKey && !isOnVerdict ? `${selectionKey} ${openings} ${!closed}` : undefined,
  );

  const select = useCallback(
    (address: StepAddress) => {
      const found = selectedSpan(store.getState(), address);
      setClosed(undefined);
      if (found) cursor.moveTo(found.start);
    },
    [cursor, store],
  );

  function onKeyDown(event: KeyboardEvent): void {
    if (moveAmongRows(event) || event.key !== "Enter") return;
    const row = event.target as HTMLElement;
    if (!row.matches(".step-code")) return;
    event.preventDefault();
    if (row.ariaExpanded !== "true") row.click();
    cursor.jumpTo(store.getState().cursor ?? 0);
  }

  // In a project, a press is for one chain: any that the run did not reach.
  const needsButton = (id: number): boolean =>
    isFile && fresh && fresh.status !== "running"
      ? !fresh.trace[id]?.samples.length && (!ranInPart || !!blocked?.includes(id))
      : !!blocked?.includes(id);
  const firstBlocked = [selection?.chain, ...shown.map(({ id }) => id)].find(
    (id) => id !== undefined && needsButton(id),
  );
  const hasSelection = [...shown, shortChain].some((chain) => chain && chain.id === selection?.chain);
  function view(chain: Chain, caption?: string): ReactNode {
    const selectedStep = chain.id === selection?.chain ? selection.step : undefined;
    const ofShortChain = {
      trace: isShortChainCurrent ? fresh?.trace[chain.id] : undefined,
      steps: undefined,
    };
    const traced = caption ? ofShortChain : ran && traceFor(chain, ran.chains, ran.run);
    return (
      <SteadyChainView
        key={caption ?? chain.id}
        chain={chain}
        caption={caption}
        action={chain.id === firstBlocked ? <MakeItRun chain={chain.id} /> : undefined}
        trace={traced?.trace}
        tracedSteps={traced?.steps}
        wasCut={run !== undefined && run.status !== "finished"}
        numbers={numbers}
        selectedStep={closed ? undefined : selectedStep}
        selectedStage={selectedStep === undefined ? undefined : selection?.stage}
        tabStop={hasSelection || chain !== shown[0] ? selectedStep : 0}
        onSelect={select}
        onClose={setClosed}
        explain={explain}
      />
    );
  }
  const pageTo = (start: number): ReactNode => (
    <button className="btn inspector-page" onClick={() => setPaged({ ...paged, from: start })}>
      Show chains {start + 1} to {Math.min(start + WINDOW, chains.length)} of {chains.length}
    </button>
  );

  return (
    <div ref={root} className="inspector" data-stale={isStale || undefined} onKeyDown={onKeyDown}>
      {showsSamples && run && (
        <p className="inspector-samples">
          These values come from sample data, which was added to the code.
          {ranInPart &&
            " Only part of the file ran: the declarations that the samples reach, without decorators."}
        </p>
      )}
      {from > 0 && pageTo(from - WINDOW)}
      <TimelineContext value={timeline}>{shown.map((chain) => view(chain))}</TimelineContext>
      {from + WINDOW < chains.length && pageTo(from + WINDOW)}
      {shortChain && view(shortChain, "At the cursor,")}
      {chains.length === 0 && !shortChain && <p className="placeholder-text">{WHEN_EMPTY[check]}</p>}
    </div>
  );
}
