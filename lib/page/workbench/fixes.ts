import type { Offer } from "@/lib/model/analysis";
import type { Packages } from "./packages";
import { current, settledAnalysis, type WorkbenchStore } from "./state";
import type { TextBuffer } from "./text-buffer";

/** The edits that the analysis proposes: fixes for warnings and errors, and offers such as a missing import. */
export class Fixes {
  constructor(
    private readonly store: WorkbenchStore,
    private readonly buffer: TextBuffer,
    private readonly packages: Packages,
  ) {}

  apply(index: number, list: "pitfalls" | "problems" = "pitfalls"): void {
    const state = this.store.getState();
    const fix = current(state, state.analysis)?.[list][index]?.fix;
    if (fix) this.buffer.applyEdits(fix.edits);
  }

  acceptOffer(offer: Offer): void {
    if (!settledAnalysis(this.store.getState())?.offers.includes(offer)) return;
    if ("language" in offer) this.buffer.setLanguage(offer.language);
    else if ("requests" in offer) void this.packages.load(offer.requests);
    else this.buffer.applyEdits(offer.edits);
  }

  dismissOffer({ label }: Offer): void {
    this.store.setState(({ dismissedOffers }) => ({ dismissedOffers: [...dismissedOffers, label] }));
  }
}
