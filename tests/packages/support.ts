import { mkdirSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";

/** The files of an RPython package in a folder. `exports` give each subpath its source. */
export function rpyPackage(folder: string, name: string, version: string, files, exports = { ".": "./src/index.rpy" }) {
  const conditions = Object.entries(exports).map(([subpath, rpy]) => [subpath, { rpy, default: "./absent.js" }]);
  const manifest = JSON.stringify({ name, version, type: "module", exports: Object.fromEntries(conditions) });
  const all = Object.entries({ "package.json": manifest, ...files });
  return Object.fromEntries(all.map(([path, text]) => [`${folder}/${path}`, text]));
}

export function link(cwd: string, path: string, target: string) {
  mkdirSync(dirname(join(cwd, path)), { recursive: true });
  symlinkSync(join(cwd, target), join(cwd, path), "junction");
}

export const MONEY = {
  "src/index.rpy": "from money export Money, Priced, Purse, share\nfrom rates export rate as usual_rate",
  "src/rates.rpy": "val rate = 3",
  "src/money.rpy": `data Money: | Cents(cents: Int) | Free end
class Purse: var coins: Int = 0 end
trait Priced: def price(self) -> Money end
def share(money: Money, people: Int) -> Int:
    val unused = 1
    match money:
        case Cents(cents): cents / people
        case Free: 0
    end
end`,
};

export const SHOP = {
  "src/index.rpy": `from "@acme/money" import Money, Priced, Purse
data Item: | Item(cents: Int) end
impl Priced for Item: def price(self) -> Money: Cents(self.cents) end end
def pay(purse: Purse): purse.coins -= 1 end`,
};

export const APP = `from "@acme/money" import Priced, Purse, share, usual_rate
from "the-shop" import Item, pay
def each_pays[T: Priced](thing: T) -> Int: share(thing.price(), usual_rate) end
val purse = Purse(5)
pay(purse)
print_line(each_pays(Item(900)), purse.coins)
test pays(): asserteq(each_pays(Item(3)), 1) end`;
