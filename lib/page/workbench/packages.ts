import { type InstallationSummary, type PackageRequest, REGISTRY } from "@/lib/model/packages";
import type { Engine } from "@/lib/page/engine/engine";
import type { Analyser } from "./analyser";
import { noticeOfFailure } from "./failures";
import type { Notices } from "./notices";
import type { Runner } from "./runner";
import { isEdited, type WorkbenchStore } from "./state";
import { Turns } from "./turns";

const NOT_KEPT =
  "The packages work for now, but this browser's storage is full or blocked, so they have to be loaded again after a reload.";

/** Packages that the site does not ship. Only `load` asks another host for anything. */
export class Packages {
  readonly #turns = new Turns();

  constructor(
    private readonly store: WorkbenchStore,
    private readonly engine: Engine,
    private readonly notices: Notices,
    private readonly analyser: Analyser,
    private readonly runner: Runner,
  ) {}

  /** The reader can go on editing meanwhile. */
  async load(requests: PackageRequest[]): Promise<void> {
    const signal = this.#turns.start();
    const show = (packageProgress: string): void =>
      void (signal.aborted || this.store.setState({ packageProgress }));
    const pins = this.store.getState().settings?.packages ?? {};
    this.notices.clear();
    show(`Asking ${new URL(REGISTRY).host}.`);
    try {
      const { installation, failures = [] } =
        (await this.engine.loadPackages({ registry: REGISTRY, requests, pins }, signal, show)) ?? {};
      if (installation && !(await this.engine.ask("", (compiler) => compiler.addPackages(installation))))
        failures.push(NOT_KEPT);
      if (failures.length > 0) this.notices.show({ message: failures.join(" ") });
    } catch (error) {
      this.notices.show(noticeOfFailure(error, () => void this.load(requests)));
    }
    if (signal.aborted) return;
    this.#refresh();
    this.cancel();
  }

  cancel(): void {
    this.#turns.cancel();
    if (this.store.getState().packageProgress) this.store.setState({ packageProgress: undefined });
  }

  list(): Promise<InstallationSummary[]> {
    return this.engine.ask("", (compiler) => compiler.listPackages());
  }

  async remove(id: string): Promise<void> {
    await this.engine.ask("", (compiler) => compiler.removePackages(id));
    this.#refresh();
  }

  /** Code from a link still waits for Run. */
  #refresh(): void {
    const state = this.store.getState();
    this.store.setState({ run: undefined });
    this.analyser.refresh();
    if (state.run || isEdited(state)) this.runner.autoRun("now");
  }
}
