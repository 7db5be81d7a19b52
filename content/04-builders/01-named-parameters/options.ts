// @errors: 1117 2345
interface PrintOptions {
  tray: string;
  copies?: number;
  perSheet?: number;
}

function printJob(options: PrintOptions) {
  const { tray, copies = 1, perSheet = 1 } = options;
  console.log(`${copies} from tray ${tray}, ${perSheet} a sheet`);
}

printJob({ perSheet: 2, copies: 16, tray: "A4" });

function mistakes() {
  printJob({ tray: "A4", copies: 16, copies: 2 });
  printJob({ copies: 16 });
}
