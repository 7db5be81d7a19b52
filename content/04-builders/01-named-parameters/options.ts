// @errors: 1117 2345
interface PrintOptions {
  tray: string;
  copies?: number;
  perSheet?: number;
}

function print({ tray, copies = 1, perSheet = 1 }: PrintOptions) {
  console.log(`${copies} from tray ${tray}, ${perSheet} a sheet`);
}

print({ perSheet: 2, copies: 16, tray: "A4" });

function slips() {
  print({ tray: "A4", copies: 16, copies: 2 });
  print({ copies: 16 });
}
