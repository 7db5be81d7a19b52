interface Report {
  station: string;
  degrees: number | null;
}
interface FullReport {
  station: string;
  degrees: number;
}

function isFull(report: Report): report is FullReport {
  return report.degrees !== null;
}

const reports: Report[] = [
  { station: "Port", degrees: 3 },
  { station: "Hill", degrees: null },
];

const labels = reports
  .filter(isFull)
  .map((report) => report.degrees.toFixed(1));

console.log(labels);
