let describe = text => {
  let result = ref("")
  let i = ref(0)
  while i.contents < String.length(text) {
    let run = ref(1)
    while (
      i.contents + run.contents < String.length(text) &&
        String.getUnsafe(text, i.contents + run.contents) == String.getUnsafe(text, i.contents)
    ) {
      run := run.contents + 1
    }
    result := result.contents ++ `${Int.toString(run.contents)}${String.getUnsafe(text, i.contents)}`
    i := i.contents + run.contents
  }
  result.contents
}
let total = ref(0)
for _ in 1 to 25 {
  let text = ref("1")
  for _ in 1 to 42 {
    text := describe(text.contents)
  }
  total := total.contents + String.length(text.contents)
}
Console.log(total.contents)
