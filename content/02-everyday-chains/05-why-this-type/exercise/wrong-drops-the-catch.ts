type Loan = { title: string; daysLate: number };
type Reminder = { title: string; kind: "late" };
type LoadRate = () => Promise<number>;

function reminders(loans: Loan[]): Reminder[] {
  return loans
    .filter((loan) => loan.daysLate > 0)
    .map((loan): Reminder => ({ title: loan.title, kind: "late" }))
    .slice(0, 3);
}

function countReturned(delays: (number | null)[]) {
  return delays
    .reduce<number>(
      (count, days) => (days === null ? count : count + 1),
      0,
    );
}

function dailyRate(load: LoadRate) {
  return load();
}

function lateFee(load: LoadRate, days: number): Promise<number> {
  return dailyRate(load)
    .then((rate) => rate * days);
}
