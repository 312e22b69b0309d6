# An interpreter for a small language: text becomes tokens, tokens a tree, and the tree a number.
#
#     rpy examples/calculator.rpy "let r = 2 in r * (r + 1)"

data Token:
    | Number Real
    | Word String
    | Symbol String
end

data Expression:
    | Constant(value: Real)
    | Variable(name: String)
    | Binary(operator: String, left: Expression, right: Expression)
    | Let(name: String, value: Expression, body: Expression)
end

type Parsed = Result[Expression, String]

# The operators, from the loosest to the tightest.
val LEVELS = [["+", "-"], ["*", "/"]]

def is_numeric(c: String) -> Boolean:
    c in "0123456789."
end

def is_letter(c: String) -> Boolean:
    lower(c) != upper(c)
end

def tokenize(text: String) -> Result[List[Token], String]:
    val tokens = []
    var at = 0

    def take_while(fits: fn(String) -> Boolean) -> String:
        val start = at
        while at < len(text) and fits(text[at]):
            at += 1
        end
        text[start:at]
    end

    while at < len(text):
        match text[at]:
            case " ": at += 1
            case c if is_numeric(c): tokens.append(Number(parse_real(take_while(is_numeric))?))
            case c if is_letter(c): tokens.append(Word(take_while(is_letter)))
            case c if c in "+-*/()=":
                tokens.append(Symbol(c))
                at += 1
            case c: return Err(f"unexpected character '{c}'")
        end
    end
    Ok(tokens)
end

class Parser:
    val tokens: List[Token]
    var position: Int = 0

    def peek(self) -> Maybe[Token]:
        self.tokens.get(self.position)
    end

    def next(self) -> Result[Token, String]:
        val token = self.peek()
        self.position += 1
        token.ok_or("the expression ends too early")
    end

    def expect(self, wanted: Token) -> Result[Unit, String]:
        val found = self.next()?
        if found == wanted:
            Ok(())
        else:
            Err(f"expected '{text_of(wanted)}', found '{text_of(found)}'")
        end
    end

    def expression(self, level: Int = 0) -> Parsed:
        if level == len(LEVELS):
            return self.operand()
        end
        var left = self.expression(level + 1)?
        while True:
            match self.peek():
                case Just(Symbol(operator)) if operator in LEVELS[level]:
                    self.position += 1
                    left = Binary(operator, left, self.expression(level + 1)?)
                case _: return Ok(left)
            end
        end
    end

    def operand(self) -> Parsed:
        match self.next()?:
            case Number(value): Ok(Constant(value))
            case Word("let"): self.binding()
            case Word(name): Ok(Variable(name))
            case Symbol("-"): Ok(Binary("-", Constant(0), self.operand()?))
            case Symbol("("):
                val inner = self.expression()?
                self.expect(Symbol(")"))?
                Ok(inner)
            case Symbol(other): Err(f"expected a value, found '{other}'")
        end
    end

    def binding(self) -> Parsed:
        val name = match self.next()?:
            case Word(name): name
            case other: return Err(f"expected a name, found '{text_of(other)}'")
        end
        self.expect(Symbol("="))?
        val value = self.expression()?
        self.expect(Word("in"))?
        Ok(Let(name, value, self.expression()?))
    end
end

def text_of(token: Token) -> String:
    match token:
        case Number(value): to_string(value)
        case Word(text) | Symbol(text): text
    end
end

def parse(tokens: List[Token]) -> Parsed:
    val parser = Parser(tokens)
    val tree = parser.expression()?
    match parser.peek():
        case Nothing: Ok(tree)
        case Just(extra): Err(f"expected an operator, found '{text_of(extra)}'")
    end
end

def evaluate(tree: Expression, scope: Dict[String, Real] = {}) -> Result[Real, String]:
    match tree:
        case Constant(value): Ok(value)
        case Variable(name): scope.get(name).ok_or(f"'{name}' has no value")
        case Let(name, value, body): evaluate(body, scope + {name: evaluate(value, scope)?})
        case Binary(operator, left, right):
            match (evaluate(left, scope)?, operator, evaluate(right, scope)?):
                case (a, "+", b): Ok(a + b)
                case (a, "-", b): Ok(a - b)
                case (a, "*", b): Ok(a * b)
                case (_, "/", 0): Err("division by zero")
                case (a, "/", b): Ok(a / b)
                case _: unreachable
            end
    end
end

def calculate(text: String) -> Result[Real, String]:
    text |> tokenize? |> parse? |> evaluate
end

val SAMPLES = [
    "1 + 2 * 3",
    "-(1 + 2) / 4",
    "let r = 2 in r * (r + 1)",
    "2 * (3 + 4",
    "1 / (2 - 2)",
    "x + 1",
]

for text in if len(args()) > 0: args() else: SAMPLES end:
    match calculate(text):
        case Ok(value): print_line(f"{text:<26} = {value}")
        case Err(reason): print_line(f"{text:<26} ! {reason}")
    end
end

test operators_group_to_the_left():
    asserteq(calculate("10 - 4 - 3"), Ok(3))
    asserteq(calculate("8 / 4 / 2"), Ok(1))
end

test an_inner_name_hides_an_outer_one():
    asserteq(calculate("let x = 1 in (let x = x + 1 in x * 10) + x"), Ok(21))
end

test each_stage_can_fail():
    asserteq(calculate("1 $ 2"), Err("unexpected character '$'"))
    asserteq(calculate("1 2"), Err("expected an operator, found '2'"))
    asserteq(calculate("let 1"), Err("expected a name, found '1'"))
    asserteq(calculate("(let x = 1 in x) + x"), Err("'x' has no value"))
end
