class Scanner {
  constructor(input) {
    this.input = input;
    this.at = -1;
    this.current = "";
    this.tokens = 0;
  }
  read() {
    this.at += 1;
    this.current = this.at < this.input.length ? this.input[this.at] : "";
  }
  isDigit() {
    return this.current >= "0" && this.current <= "9";
  }
  run() {
    this.read();
    while (this.current !== "") {
      const start = this.at;
      if (this.current === '"') {
        this.read();
        while (this.current !== '"') this.read();
        this.read();
      } else if (this.isDigit()) {
        while (this.isDigit()) this.read();
      } else this.read();
      this.tokens += this.input.slice(start, this.at).length % 3;
    }
    return this.tokens;
  }
}
const text = '{"name":"Ana Maria","age":3120,"tags":["alpha","beta"]},'.repeat(400);
let total = 0;
for (let round = 0; round < 1500; round++) total += new Scanner(text).run();
console.log(total);
