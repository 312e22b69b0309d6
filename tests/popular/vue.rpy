from "vue" import computed, ref, watchEffect

val count = ref(1)
val half = computed(lambda: count.value / 2)
watchEffect(lambda: print_line(count.value, half.value), {flush = "sync"})
count.value += 6
