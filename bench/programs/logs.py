import re
def main():
    verbs = ["GET", "POST", "PUT"]
    log = [f'10.0.{i % 256}.{i % 97} [2026-01-{i % 28 + 1}] "{verbs[i % 3]} /page/{i % 50}" {200 + i % 4 * 100} {i % 5000}' for i in range(50_000)]
    sent = {}
    for _ in range(12):
        for line in log:
            if row := re.search(r'^(\S+) \[[^\]]+\] "(?:GET|POST) (?P<path>\S+)" [23]\d\d (\d+)$', line):
                sent[row["path"]] = sent.get(row["path"], 0) + int(row[3])
    print(len(sent), sum(sent.values()))
main()
