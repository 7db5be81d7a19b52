type Loan = { title: string; daysLate: number };
type Reminder = { title: string; kind: "late" };
type LoadRate = () => Promise<number>;

function reminders(loans: Loan[]): Reminder[] {
  return loans
    .slice(0, 3)
    .filter((loan) => loan.daysLate > 0)
    .map((loan): Reminder => ({ title: loan.title, kind: "late" }));
}

function countReturned(delays: (number | null)[]) {
  return delays
    .reduce<number>(
      (count, days) => (days === null ? count : count + 1),
      0,
    );
}

function dailyRate(load: LoadRate) {
  return load()
    .catch(() => 20);
}

function lateFee(load: LoadRate, days: number): Promise<number> {
  return dailyRate(load)
    .then((rate) => rate * days);
}
