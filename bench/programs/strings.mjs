function describe(text) {
  let result = "";
  for (let i = 0; i < text.length; ) {
    let run = 1;
    while (i + run < text.length && text[i + run] === text[i]) run += 1;
    result += `${run}${text[i]}`;
    i += run;
  }
  return result;
}
let total = 0;
for (let round = 0; round < 25; round++) {
  let text = "1";
  for (let step = 0; step < 42; step++) text = describe(text);
  total += text.length;
}
console.log(total);
