class Branch {
  constructor(key) {
    this.key = key;
    this.low = null;
    this.high = null;
  }
}
function withKey(tree, key) {
  if (tree === null) return new Branch(key);
  if (key < tree.key) tree.low = withKey(tree.low, key);
  else tree.high = withKey(tree.high, key);
  return tree;
}
function depthOf(tree, key) {
  let depth = 0;
  for (let at = tree; at !== null && at.key !== key; at = key < at.key ? at.low : at.high) depth++;
  return depth;
}
function round(seed) {
  let tree = null;
  for (let i = 0; i < 1000; i++) tree = withKey(tree, ((i * i + seed) * 31) % 4099);
  let total = 0;
  for (let key = 0; key < 4099; key++) total += depthOf(tree, key);
  return total;
}
let total = 0;
for (let seed = 0; seed < 1000; seed++) total += round(seed);
console.log(total);
