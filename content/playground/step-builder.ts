// Each link's type offers only the next step. Select a link to
// see what can follow it, then try swapping two lines.
interface NeedsPayer {
  from(account: string): NeedsPayee;
}
interface NeedsPayee {
  to(account: string): NeedsAmount;
}
interface NeedsAmount {
  pounds(amount: number): Ready;
}
interface Ready {
  send(): string;
}

const transfer = (): NeedsPayer => ({
  from: (payer) => ({
    to: (payee) => ({
      pounds: (amount) => ({
        send: () => `£${amount} from ${payer} to ${payee}`,
      }),
    }),
  }),
});

const receipt = transfer()
  .from("current")
  .to("savings")
  .pounds(150)
  .send();

console.log(receipt);
