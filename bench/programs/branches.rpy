# Instances joined by optional links: a search tree that is filled and searched.
class Branch:
    val key: Int
    var low: Maybe[Branch] = Nothing
    var high: Maybe[Branch] = Nothing
end
def with_key(tree: Maybe[Branch], key: Int) -> Maybe[Branch]:
    match tree:
        case Nothing: Just(Branch(key))
        case Just(branch):
            if key < branch.key: branch.low = with_key(branch.low, key) else: branch.high = with_key(branch.high, key) end
            tree
    end
end
def depth_of(var tree: Maybe[Branch], key: Int) -> Int:
    var depth = 0
    while tree != Nothing and tree.unwrap().key != key:
        tree = if key < tree.unwrap().key: tree.unwrap().low else: tree.unwrap().high end
        depth += 1
    end
    depth
end
def round(seed: Int) -> Int:
    var tree: Maybe[Branch] = Nothing
    for i in range(1000): tree = with_key(tree, (i * i + seed) * 31 % 4099) end
    sum(depth_of(tree, key) for key in range(4099))
end
print_line(sum(round(seed) for seed in range(1000)))
