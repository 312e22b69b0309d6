function square(n, cell) {
  const rows = [];
  for (let i = 0; i < n; i++) {
    const row = [];
    for (let j = 0; j < n; j++) row.push(cell(i, j));
    rows.push(row);
  }
  return rows;
}
function shortest(n) {
  const d = square(n, (i, j) => ((i * 31 + j * 17) % 97) + 1);
  for (let k = 0; k < n; k++) {
    for (let i = 0; i < n; i++) {
      for (let j = 0; j < n; j++) if (d[i][k] + d[k][j] < d[i][j]) d[i][j] = d[i][k] + d[k][j];
    }
  }
  return d[3][n - 1];
}
function spread(n, rounds) {
  const plate = square(n, (i, j) => ((i * j) % 10) + 0.5);
  for (let round = 0; round < rounds; round++) {
    for (let i = 1; i < n - 1; i++) {
      for (let j = 1; j < n - 1; j++) {
        plate[i][j] = (plate[i - 1][j] + plate[i + 1][j] + plate[i][j - 1] + plate[i][j + 1]) / 4;
      }
    }
  }
  return Math.floor(plate[n / 2][n / 2] * 1000);
}
console.log(shortest(350), spread(300, 250));
