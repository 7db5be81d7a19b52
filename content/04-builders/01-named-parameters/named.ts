class PrintJob {
  #firstPage = 1;
  #lastPage = 40;
  #copies = 1;
  #perSheet = 1;
  constructor(readonly file: string) {}

  firstPage(n: number) { this.#firstPage = n; return this; }
  lastPage(n: number) { this.#lastPage = n; return this; }
  copies(n: number) { this.#copies = n; return this; }
  perSheet(n: number) { this.#perSheet = n; return this; }

  run() {
    const pages = this.#lastPage - this.#firstPage + 1;
    const each = Math.ceil(pages / this.#perSheet);
    return `${this.#copies} copies of ${each} sheets`;
  }
}

const handout = new PrintJob("handout.pdf")
  .perSheet(2)
  .copies(16)
  .run();

const appendix = new PrintJob("handout.pdf")
  .copies(3)
  .firstPage(33)
  .run();
