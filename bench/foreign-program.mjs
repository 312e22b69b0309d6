// A web service of 300 lines that makes 100 calls to packages, Node and the globals, with the packages of this repository.

const IMPORTS = `from "hono" import Hono
from "zod" import z
from "date-fns" import addDays, format
from js import Date, URL
import "node:path" as path

val app = Hono()
`;

/** Ten calls. Their literals differ from one section to the next, so no answer serves twice where it need not. */
const section = (n) => `
type Order${n} = {item${n}: String, count: Int}

val schema${n} = z.object({item${n} = z.string(), count = z.number()})

def total${n}(orders: List[Order${n}]) -> Int:
    var sum = 0
    for order in orders:
        if order.count > ${n}:
            sum += order.count
        end
    end
    sum
end

def due${n}(days: Int) -> String:
    val day = addDays(Date(2024, ${n}, 1), days)
    format(day, "yyyy-MM-dd '${n}'")
end

def receipt${n}(link: URL) -> String:
    val name = link.pathname.trim()
    path.join("receipts${n}", name)
end

app.post("/orders${n}/:id", async lambda (c):
    val order: Order${n} = schema${n}.parse({item${n} = "tea", count = 2})
    c.json({total${n} = total${n}([order]), due = due${n}(3)})
end)
`;

export const FOREIGN_PROGRAM = IMPORTS + Array.from({ length: 10 }, (_, n) => section(n)).join("");

const TWIN_IMPORTS = `import { Hono } from "hono";
import { z } from "zod";
import { addDays, format } from "date-fns";
import * as path from "node:path";

const app = new Hono();
`;

const twinSection = (n) => `
type Order${n} = { item${n}: string; count: number };

const schema${n} = z.object({ item${n}: z.string(), count: z.number() });

function total${n}(orders: Order${n}[]): number {
  let sum = 0;
  for (const order of orders) {
    if (order.count > ${n}) {
      sum += order.count;
    }
  }
  return sum;
}

function due${n}(days: number): string {
  const day = addDays(new Date(2024, ${n}, 1), days);
  return format(day, "yyyy-MM-dd '${n}'");
}

export function receipt${n}(link: URL): string {
  const name = link.pathname.trim();
  return path.join("receipts${n}", name);
}

app.post("/orders${n}/:id", async (c) => {
  const order: Order${n} = schema${n}.parse({ item${n}: "tea", count: 2 });
  return c.json({ total${n}: total${n}([order]), due: due${n}(3) });
});
`;

export const FOREIGN_TWIN = TWIN_IMPORTS + Array.from({ length: 10 }, (_, n) => twinSection(n)).join("");
