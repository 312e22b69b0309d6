# Regular expressions, in Python's syntax. A bad pattern is a compile error where it is written out in the call, an
# `Err` from `compile`, and otherwise a panic.

extern type _Captures
type _Program = {groupCount: Int, names: Dict[String, Int]}
type _Found = {text: String, start: Int, end: Int, captures: _Captures}

extern def _compile(
    source: String,
) -> Result[_Program, String] from "../runtime/patterns/matching.ts" as compilePattern
extern def _first(
    program: _Program,
    text: String,
    is_whole: Boolean,
) -> Maybe[_Found] from "../runtime/patterns/matching.ts" as firstMatch
extern def _all(
    program: _Program,
    text: String,
    most: Int,
) -> List[_Found] from "../runtime/patterns/matching.ts" as allMatches
extern def _captured(
    captures: _Captures,
    number: Int,
) -> Maybe[String] from "../runtime/patterns/matching.ts" as captured

# One place where a pattern matched.
class Match:
    # The text that matched.
    val text: String
    # The position of its first character.
    val start: Int
    # The position after its last character.
    val end: Int
    val _captures: _Captures
    val _program: _Program

    # What a group matched, or `Nothing` if it took no part. Groups count from 1, and 0 is the whole match. Panics if
    # the pattern has no such group.
    def group(self, number: Int) -> Maybe[String]:
        _captured(self._captures, _checked_number(self._program, number))
    end

    # The same for a group that is named with `(?P<name>…)`.
    def group(self, name: String) -> Maybe[String]:
        _captured(self._captures, _number_of(self._program, name))
    end

    # What each group matched, from the first on.
    def groups(self) -> List[Maybe[String]]:
        [self.group(number) for number in range(1, self._program.groupCount + 1)]
    end
end

impl Show for Match:
    def show(self) -> String:
        f"Match(text = {_quoted(self.text)}, start = {self.start}, end = {self.end})"
    end
end

# A pattern that is known to be good. Its methods are the functions below, without their first argument.
class Pattern:
    # The pattern as it was written.
    val pattern: String
    val _program: _Program

    # The first match, or `Nothing`.
    def search(self, text: String) -> Maybe[Match]:
        _match_first(self._program, text, False)
    end

    # The match of the whole text, or `Nothing`.
    def fullmatch(self, text: String) -> Maybe[Match]:
        _match_first(self._program, text, True)
    end

    # Every match.
    def find_all(self, text: String) -> List[Match]:
        _matches(self._program, text, 0)
    end

    # The text with its matches replaced.
    def sub(self, repl: String, text: String, count: Int = 0) -> String:
        sub(self.pattern, repl, text, count)
    end

    # The text with its matches replaced by what `repl` gives for them.
    def sub(self, repl: fn(Match) -> String, text: String, count: Int = 0) -> String:
        sub(self.pattern, repl, text, count)
    end

    # The pieces between the matches.
    def split(self, text: String, maxsplit: Int = 0) -> List[String]:
        split(self.pattern, text, maxsplit)
    end
end

impl Show for Pattern:
    def show(self) -> String:
        f"Pattern({_quoted(self.pattern)})"
    end
end

# The pattern, or what is wrong with it. Use it for a pattern that comes from outside the program. The other functions
# are as fast, since each pattern is translated only once.
def compile(pattern: String) -> Result[Pattern, String]:
    Ok(Pattern(pattern, _compile(pattern)?))
end

# The first match anywhere in the text, or `Nothing`. Begin the pattern with `^` to match only at the start.
def search(pattern: String, text: String) -> Maybe[Match]:
    _match_first(_program(pattern), text, False)
end

# The match of the whole text, or `Nothing`.
def fullmatch(pattern: String, text: String) -> Maybe[Match]:
    _match_first(_program(pattern), text, True)
end

# Every match, from left to right and without overlapping.
def find_all(pattern: String, text: String) -> List[Match]:
    _matches(_program(pattern), text, 0)
end

# The text with each match replaced, or only the first `count` if that is not 0. In `repl`, `\1` and `\g<name>` stand
# for what a group matched, and `$` is only a dollar sign. Panics if `repl` has an unknown escape or group.
def sub(pattern: String, repl: String, text: String, count: Int = 0) -> String:
    sub(pattern, _template(_program(pattern), repl), text, count)
end

# The same, with what `repl` gives for each match.
def sub(pattern: String, repl: fn(Match) -> String, text: String, count: Int = 0) -> String:
    var result = ""
    var done = 0
    for found in _matches(_program(pattern), text, count):
        result += text[done:found.start] + repl(found)
        done = found.end
    end
    result + text[done:]
end

# The pieces between the matches, or between the first `maxsplit` if that is not 0. What the groups matched stands
# between the pieces. Panics if a group takes no part in a match.
def split(pattern: String, text: String, maxsplit: Int = 0) -> List[String]:
    val pieces = []
    var done = 0
    for found in _matches(_program(pattern), text, maxsplit):
        pieces.append(text[done:found.start])
        for group in found.groups():
            match group:
                case Just(piece): pieces.append(piece)
                case Nothing:
                    panic(
                        "cannot split where a group takes no part in the match: write it as `(?:…)`",
                    )
            end
        end
        done = found.end
    end
    pieces.append(text[done:])
    pieces
end

# A pattern that matches exactly this text.
def escape(text: String) -> String:
    join([if c in "()[]{}?*+-|^$\\.&~# \t\n\r\x0b\x0c": "\\" + c else: c end for c in text])
end

def _program(source: String) -> _Program:
    match _compile(source):
        case Ok(program): program
        case Err(reason): panic(reason)
    end
end

def _match_of(program: _Program, found: _Found) -> Match:
    Match(found.text, found.start, found.end, found.captures, program)
end

def _match_first(program: _Program, text: String, is_whole: Boolean) -> Maybe[Match]:
    Just(_match_of(program, _first(program, text, is_whole)?))
end

def _matches(program: _Program, text: String, most: Int) -> List[Match]:
    [_match_of(program, found) for found in _all(program, text, most)]
end

def _checked_number(program: _Program, number: Int) -> Int:
    if 0 <= number <= program.groupCount:
        number
    else:
        panic(f"the pattern has no group {number}")
    end
end

def _number_of(program: _Program, name: String) -> Int:
    if name in program.names:
        program.names[name]
    else:
        panic(f"the pattern has no group named {_quoted(name)}")
    end
end

def _template(program: _Program, repl: String) -> fn(Match) -> String:
    if "\\" not in repl:
        return lambda _found: repl
    end
    val tokens = find_all(r"(?s)[^\\]+|\\(?:g<[^>]*>|0[0-7]{0,2}|[0-7]{3}|[0-9]{1,2}|.?)", repl)
    val pieces = [_piece(program, token.text) for token in tokens]
    lambda found: join([piece(found) for piece in pieces])
end

def _piece(program: _Program, token: String) -> fn(Match) -> String:
    val name = match fullmatch(r"\\([1-9][0-9]?)|\\g<([^>]*)>", token):
        case Just(reference): reference.group(1).or_else(lambda: reference.group(2)).unwrap()
        case Nothing:
            val text = if token[0] == "\\": _unescaped(token[1:]) else: token end
            return lambda _found: text
    end
    val is_number = not isNothing(fullmatch("[0-9]{1,9}", name))
    val number = if is_number:
        _checked_number(program, to_int(name))
    else:
        _number_of(program, name)
    end
    lambda found: found.group(number).unwrap_or("")
end

def _unescaped(code: String) -> String:
    if not isNothing(fullmatch("[0-3][0-7]*", code)):
        chr(to_int(code, 8))
    elif code == "\\":
        code
    elif val Just(place) = index_of(chars("abtnvfr"), code):
        chr(7 + place)
    elif isNothing(fullmatch("[A-Za-z0-9]*", code)):
        "\\" + code
    else:
        panic(
            f"`\\{code}` is not an escape that a replacement can hold: write `\\\\` for a backslash",
        )
    end
end

def _quoted(text: String) -> String:
    to_string([text])[1:-1]
end
