trait Describe:
    def describe(self: Self) -> String
end

class Account:
    val owner: String
    var balance: Int = 0

    def deposit(self, amount: Int):
        self.balance += amount
    end
end

impl Describe for Account:
    def describe(self: Account) -> String:
        f"{self.owner} has {self.balance:,}"
    end
end

def report[T: Describe](items: List[T]):
    for item in items:
        print_line(item.describe())
    end
end

val savings = Account("Ana")
savings.deposit(1200)
report([savings, Account("Rui", balance = 75)])
