# A log parser: one regular expression for each line.
import re
val verbs = ["GET", "POST", "PUT"]
val log = [f'10.0.{i % 256}.{i % 97} [2026-01-{i % 28 + 1}] "{verbs[i % 3]} /page/{i % 50}" {200 + i % 4 * 100} {i % 5000}' for i in range(50_000)]
val sent: Dict[String, Int] = {}
for _ in range(12):
    for line in log:
        if val Just(row) = re.search(r'^(\S+) \[[^\]]+\] "(?:GET|POST) (?P<path>\S+)" [23]\d\d (\d+)$', line):
            val path = row.group("path").unwrap()
            sent[path] = sent.get(path, 0) + to_int(row.group(3).unwrap())
        end
    end
end
print_line(len(sent), sum(values(sent)))
