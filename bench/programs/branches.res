type rec branch = {key: int, mutable low: option<branch>, mutable high: option<branch>}
let rec withKey = (tree, key) =>
  switch tree {
  | None => Some({key, low: None, high: None})
  | Some(branch) =>
    if key < branch.key {
      branch.low = withKey(branch.low, key)
    } else {
      branch.high = withKey(branch.high, key)
    }
    tree
  }
let rec depthOf = (tree, key, depth) =>
  switch tree {
  | Some(branch) if branch.key != key => depthOf(key < branch.key ? branch.low : branch.high, key, depth + 1)
  | _ => depth
  }
let round = seed => {
  let tree = ref(None)
  for i in 0 to 999 {
    tree := withKey(tree.contents, mod((i * i + seed) * 31, 4099))
  }
  let total = ref(0)
  for key in 0 to 4098 {
    total := total.contents + depthOf(tree.contents, key, 0)
  }
  total.contents
}
let total = ref(0)
for seed in 0 to 999 {
  total := total.contents + round(seed)
}
Console.log(total.contents)
