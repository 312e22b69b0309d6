import re
from collections import Deque

# Compiled by the build, so that the code cache holds the parts of the compiler that most programs use.
data Token:
    | Number(value: Int)
    | Word String
end

class Tally:
    var total: Int = 0
    def add(self, n: Int):
        self.total += n
    end
end

def weight(token: Token) -> Int:
    match token:
        case Number(n) if n > 0: n
        case Number(_): 0
        case Word(text): len(text)
    end
end

def halve(n: Int) -> Result[Int, String]:
    if n % 2 != 0:
        return Err(f"{n} is odd")
    end
    Ok(n / 2)
end

val tally = Tally()
val weights = map([Number(4), Word("four")], lambda token: weight(token))
var seen = {"start": (0, 0.5)}
for i in range(len(weights)):
    tally.add(halve(weights[i])?)
    seen[to_string(i)] = (i, 1.5)
end
while tally.total > 0 and not (tally.total == 1):
    tally.add(-1)
end
print_line("done")
print_line([n * n for n in weights], seen)
print_line(Deque(re.split(",", "a,b")).len())
