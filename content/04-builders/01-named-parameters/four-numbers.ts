class PrintJob {
  constructor(
    readonly firstPage = 1,
    readonly lastPage = 40,
    readonly copies = 1,
    readonly perSheet = 1,
  ) {}

  run() {
    return `${this.copies} copies, ${this.perSheet} pages a sheet`;
  }
}

// We want 16 copies, with 2 pages on each sheet.
const handout = new PrintJob(1, 40, 2, 16)
  .run();

console.log(handout);
