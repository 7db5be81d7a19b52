type Loan = { title: string; daysLate: number };
type Reminder = { title: string; kind: "late" };
type LoadRate = () => Promise<number>;

function reminders(loans: Loan[]): Reminder[] {
  return loans
    .filter((loan) => loan.daysLate > 0)
    .slice(0, 3)
    .map((loan) => ({ title: loan.title, kind: "late" }));
}

function countReturned(delays: (number | null)[]) {
  return delays
    .filter((days) => days !== null)
    .length;
}

function dailyRate(load: LoadRate) {
  return load()
    .catch(() => 20);
}

function lateFee(load: LoadRate, days: number): Promise<number> {
  return dailyRate(load)
    .then((rate) => rate * days);
}
