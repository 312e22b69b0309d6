// One program in three languages, made of numbered copies of a section. Each prints the same total.

const SECTIONS = {
  rpy: (n) => `data Parcel${n}:
    | Letter${n}(grams: Int)
    | Crate${n}(width: Int, height: Int)
    | Empty${n}
end

type Route${n} = {city: String, distance: Int}

def weight${n}(parcel: Parcel${n}) -> Int:
    match parcel:
        case Letter${n}(grams): grams
        case Crate${n}(width, height): width * height + ${n}
        case Empty${n}: 0
    end
end

def checked${n}(route: Route${n}) -> Result[Int, String]:
    if route.distance < 0:
        return Err(f"no road to {route.city}")
    end
    Ok(route.distance * 2)
end

def price${n}(parcels: List[Parcel${n}], route: Route${n}) -> Result[Int, String]:
    val distance = checked${n}(route)?
    val weights = parcels.map(lambda parcel: weight${n}(parcel)).filter(lambda weight: weight > 0)
    var sum = 0
    for weight in weights:
        if weight % 2 == 0:
            sum += weight * distance
        else:
            sum += weight + distance
        end
    end
    Ok(sum)
end

val parcels${n} = [Letter${n}(20), Crate${n}(3, 4), Empty${n}]
total += price${n}(parcels${n}, {city = "Recife", distance = ${n % 50}}).unwrap_or(0)

`,
  ts: (n) => `export type Parcel${n} =
    | { kind: "letter"; grams: number }
    | { kind: "crate"; width: number; height: number }
    | { kind: "empty" };

export type Route${n} = { city: string; distance: number };

export function weight${n}(parcel: Parcel${n}): number {
    switch (parcel.kind) {
        case "letter": return parcel.grams;
        case "crate": return parcel.width * parcel.height + ${n};
        case "empty": return 0;
    }
}

export function checked${n}(route: Route${n}): Result<number, string> {
    if (route.distance < 0) {
        return { ok: false, error: \`no road to \${route.city}\` };
    }
    return { ok: true, value: route.distance * 2 };
}

export function price${n}(parcels: Parcel${n}[], route: Route${n}): Result<number, string> {
    const distance = checked${n}(route);
    if (!distance.ok) return distance;
    const weights = parcels.map((parcel) => weight${n}(parcel)).filter((weight) => weight > 0);
    let sum = 0;
    for (const weight of weights) {
        if (weight % 2 === 0) {
            sum += weight * distance.value;
        } else {
            sum += weight + distance.value;
        }
    }
    return { ok: true, value: sum };
}

export const parcels${n}: Parcel${n}[] = [{ kind: "letter", grams: 20 }, { kind: "crate", width: 3, height: 4 }, { kind: "empty" }];
total += unwrapOr(price${n}(parcels${n}, { city: "Recife", distance: ${n % 50} }), 0);

`,
  res: (n) => `type parcel${n} =
  | Letter${n}({grams: int})
  | Crate${n}({width: int, height: int})
  | Empty${n}

type route${n} = {city: string, distance: int}

let weight${n} = (parcel: parcel${n}): int =>
  switch parcel {
  | Letter${n}({grams}) => grams
  | Crate${n}({width, height}) => width * height + ${n}
  | Empty${n} => 0
  }

let checked${n} = (route: route${n}): result<int, string> =>
  if route.distance < 0 {
    Error(\`no road to \${route.city}\`)
  } else {
    Ok(route.distance * 2)
  }

let price${n} = (parcels: array<parcel${n}>, route: route${n}): result<int, string> =>
  switch checked${n}(route) {
  | Error(error) => Error(error)
  | Ok(distance) =>
    let weights = parcels->Array.map(parcel => weight${n}(parcel))->Array.filter(weight => weight > 0)
    let sum = ref(0)
    weights->Array.forEach(weight =>
      if mod(weight, 2) == 0 {
        sum := sum.contents + weight * distance
      } else {
        sum := sum.contents + weight + distance
      }
    )
    Ok(sum.contents)
  }

let parcels${n} = [Letter${n}({grams: 20}), Crate${n}({width: 3, height: 4}), Empty${n}]
total := total.contents + price${n}(parcels${n}, {city: "Recife", distance: ${n % 50}})->Result.getOr(0)

`,
};

const FRAMES = {
  rpy: ["var total = 0\n", "print_line(total)\n"],
  ts: [
    `declare const console: { log(value: number): void };
export type Result<T, E> = { ok: true; value: T } | { ok: false; error: E };
const unwrapOr = <T, E>(result: Result<T, E>, fallback: T): T => (result.ok ? result.value : fallback);
export let total = 0;
`,
    "console.log(total);\n",
  ],
  res: ["let total = ref(0)\n", "Console.log(total.contents)\n"],
};

/** `lines` is the length of the RPython version. */
export function largeProgram(language, lines) {
  const count = Math.ceil(lines / SECTIONS.rpy(0).match(/\n/g).length);
  const [head, foot] = FRAMES[language];
  return head + Array.from({ length: count }, (_, n) => SECTIONS[language](n)).join("") + foot;
}

/** The files of a program in which each module calls one or two earlier ones, and the entry calls them all. */
export function manyModules(language, count, linesEach) {
  const size = Math.ceil(linesEach / SECTIONS.rpy(0).match(/\n/g).length);
  const isOurs = language === "rpy";
  const numbers = Array.from({ length: count }, (_, n) => n);
  const importOf = (n) => (isOurs ? `import m${n}\n` : `import * as m${n} from "./m${n}.mjs";\n`);
  const sumOf = (others) => others.map((n) => ` + m${n}.score()`).join("");
  const modules = numbers.map((n) => {
    const below = [...new Set(n > 0 ? [n >> 1, Math.floor(n / 3)] : [])];
    const sections = Array.from({ length: size }, (_, part) => SECTIONS[language](n * size + part)).join("");
    const score = isOurs
      ? `def score() -> Int:\n    1000${sumOf(below)}\nend\n`
      : `export function score(): number {\n    return 1000${sumOf(below)};\n}\n`;
    return [`m${n}`, below.map(importOf).join("") + FRAMES[language][0] + sections + score];
  });
  const print = isOurs
    ? `print_line(0${sumOf(numbers)})\n`
    : `declare const console: { log(value: number): void };\nconsole.log(0${sumOf(numbers)});\n`;
  return [...modules, ["main", numbers.map(importOf).join("") + print]];
}
