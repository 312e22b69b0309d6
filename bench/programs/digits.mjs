function main() {
  let found = 0;
  for (let n = 1; n < 12_000_000; n++) {
    let total = 0;
    for (let rest = n; rest > 0; rest = Math.trunc(rest / 10)) total += rest % 10;
    if (n % total === 0) found += 1;
  }
  return found;
}
console.log(main());
