let pending = "";
for (let i = 0; i < 600_000; i++) {
  pending += `${String(i).padStart(8)} costs ${(i * 0.25).toFixed(2)}, or ${i % 7} coins\n`;
  if (pending.length > 50_000) {
    process.stdout.write(pending);
    pending = "";
  }
}
process.stdout.write(pending);
