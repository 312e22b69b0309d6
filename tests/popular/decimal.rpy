from "decimal.js" import Decimal

def total(prices: List[String]) -> Decimal:
    prices.fold(Decimal(0), lambda sum, price: sum.plus(price))
end

print_line(total(["0.1", "0.2"]), total(["19.99"]).times(3).toFixed(1))
