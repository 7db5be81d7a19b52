class PrintJob {
  constructor(
    readonly firstPage = 1,
    readonly lastPage = 40,
    readonly copies = 1,
    readonly perSheet = 1,
  ) {}
}

// Sixteen copies, two pages to a sheet.
const handout = new PrintJob(1, 40, 2, 16);

console.log(handout);
