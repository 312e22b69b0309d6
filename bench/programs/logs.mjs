const verbs = ["GET", "POST", "PUT"];
const log = Array.from(
  { length: 50_000 },
  (_, i) =>
    `10.0.${i % 256}.${i % 97} [2026-01-${(i % 28) + 1}] "${verbs[i % 3]} /page/${i % 50}" ${200 + (i % 4) * 100} ${i % 5000}`,
);
const sent = new Map();
for (let round = 0; round < 12; round++) {
  for (const line of log) {
    const row = /^(\S+) \[[^\]]+\] "(?:GET|POST) (?<path>\S+)" [23]\d\d (\d+)$/.exec(line);
    if (row) sent.set(row.groups.path, (sent.get(row.groups.path) ?? 0) + Number(row[3]));
  }
}
console.log(`${sent.size} ${[...sent.values()].reduce((a, b) => a + b)}`);
