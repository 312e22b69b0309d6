let main = () => {
  let found = ref(0)
  for n in 1 to 11_999_999 {
    let rest = ref(n)
    let total = ref(0)
    while rest.contents > 0 {
      total := total.contents + mod(rest.contents, 10)
      rest := rest.contents / 10
    }
    if mod(n, total.contents) == 0 {
      found := found.contents + 1
    }
  }
  found.contents
}
Console.log(main())
