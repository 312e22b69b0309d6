function main() {
  let series = 0;
  let squares = 0;
  for (let i = 1; i < 100_000_000; i++) {
    series += 1 / i;
    squares += (i % 1000) * (i % 1000);
  }
  console.log(Math.floor(series * 1000), squares);
}
main();
