// A type is its text.

export const INT = "Int";
export const REAL = "Real";
export const BIG = "BigInt";
export const BOOLEAN = "Boolean";
export const STRING = "String";
export const ANY = "Any";

export const listOf = (element) => `List[${element}]`;
export const INTS = listOf(INT);
export const REALS = listOf(REAL);
export const BIGS = listOf(BIG);
export const ANYS = listOf(ANY);
export const GRID = listOf(INTS);

export const ITERATOR = "Iterator[Int]";

export const PAIR = "(Int, String)";
export const TWO_INTS = "(Int, Int)";
export const TWO_STRINGS = "(String, String)";
export const RECORD = "{n: Int, then: String}";
export const MAYBE = "Maybe[Int]";
export const RESULT = "Result[Int, String]";
export const SHAPE = "Shape";
export const MARK = "Mark";
export const BOX = "Box";

export const COUNTS = "Dict[String, Int]";
export const TABLE = "Dict[(Int, String), Int]";
export const ANY_TABLE = "Dict[Any, Int]";
export const INT_SET = "Set[Int]";
export const SHAPE_SET = "Set[Shape]";
export const ANY_SET = "Set[Any]";
export const KEYS_OF_DICTS = { [COUNTS]: STRING, [TABLE]: PAIR, [ANY_TABLE]: ANY };
export const ELEMENTS_OF_SETS = { [INT_SET]: INT, [SHAPE_SET]: SHAPE, [ANY_SET]: ANY };

export const promiseOf = (result) => `Promise[${result}]`;
export const PROMISE = promiseOf(INT);
export const PROMISED_RESULT = promiseOf(RESULT);

export const STEP = "fn(Int) -> Int";
export const THUNK = "fn() -> Int";
export const ASYNC_THUNK = `fn() -> ${PROMISE}`;
export const THUNKS = listOf(THUNK);

export const holdsFunction = (type) => type.includes("fn(");
