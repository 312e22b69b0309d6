import { describeFailure, PROPERTIES, shrink, tally } from "./properties.ts";

process.on("message", ({ name, count, seed, shrinks }) => {
  const before = process.cpuUsage();
  const { counts, failures } = tally(name, { count, seed });
  const { user, system } = process.cpuUsage(before);
  process.send({
    counts,
    failed: failures.length,
    report: shrinks && failures.length > 0 ? describeFailure(shrink(name, seed, failures[0])) : undefined,
    seconds: (user + system) / 1e6,
    megabytes: Math.round(process.memoryUsage.rss() / 2 ** 20),
  });
});

process.send({ names: Object.keys(PROPERTIES) });
