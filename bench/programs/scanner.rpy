# Reads a string that a field holds, one method call for each character.
class Scanner:
    val input: String
    var at: Int = -1
    var current: String = ""
    var tokens: Int = 0
    def read(self):
        self.at += 1
        self.current = if self.at < len(self.input): self.input[self.at] else: "" end
    end
    def is_digit(self) -> Boolean:
        self.current >= "0" and self.current <= "9"
    end
    def run(self) -> Int:
        self.read()
        while self.current != "":
            val start = self.at
            if self.current == '"':
                self.read()
                while self.current != '"':
                    self.read()
                end
                self.read()
            elif self.is_digit():
                while self.is_digit():
                    self.read()
                end
            else:
                self.read()
            end
            self.tokens += len(self.input[start:self.at]) % 3
        end
        self.tokens
    end
end
val text = '{"name":"Ana Maria","age":3120,"tags":["alpha","beta"]},' * 400
print_line(sum(Scanner(text).run() for _ in range(1500)))
