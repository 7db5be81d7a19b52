// @errors: 2741
class Stay {
  constructor(readonly from: number, readonly to: number) {
    if (from >= to) throw new Error("No nights");
  }
}

const accepted: Stay = { from: 10, to: 5 };

class CheckedStay {
  readonly #checked = true;

  constructor(readonly from: number, readonly to: number) {
    if (from >= to) throw new Error("No nights");
  }
}

const rejected: CheckedStay = { from: 10, to: 5 };
