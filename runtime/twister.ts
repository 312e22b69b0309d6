// MT19937, from Matsumoto and Nishimura, "Mersenne Twister" (1998), with the seeding by an array that Python uses.

const SIZE = 624;
const SHIFT = 397;

function seeded(key: readonly number[]): Uint32Array {
  const state = new Uint32Array(SIZE);
  const mixed = (i: number, factor: number): number => {
    const previous = state[i - 1] ?? 0;
    return Math.imul(previous ^ (previous >>> 30), factor);
  };
  state[0] = 19650218;
  for (let i = 1; i < SIZE; i++) state[i] = mixed(i, 1812433253) + i;
  let i = 1;
  const stir = (factor: number, addend: number): void => {
    state[i] = ((state[i] ?? 0) ^ mixed(i, factor)) + addend;
    if (++i < SIZE) return;
    state[0] = state[SIZE - 1] ?? 0;
    i = 1;
  };
  for (let round = 0; round < SIZE; round++) stir(1664525, (key[round % key.length] ?? 0) + (round % key.length));
  for (let round = 1; round < SIZE; round++) stir(1566083941, -i);
  state[0] = 0x80000000;
  return state;
}

/** A source of 32 bits at a time. */
export function twister(seed: number): () => number {
  const size = Math.abs(seed);
  const state = seeded(size < 2 ** 32 ? [size] : [size % 2 ** 32, Math.floor(size / 2 ** 32)]);
  let i = 0;
  return () => {
    const next = (i + 1) % SIZE;
    const joined = ((state[i] ?? 0) & 0x80000000) | ((state[next] ?? 0) & 0x7fffffff);
    let word = (state[(i + SHIFT) % SIZE] ?? 0) ^ (joined >>> 1) ^ (joined & 1 ? 0x9908b0df : 0);
    state[i] = word;
    i = next;
    word ^= word >>> 11;
    word ^= (word << 7) & 0x9d2c5680;
    word ^= (word << 15) & 0xefc60000;
    return (word ^ (word >>> 18)) >>> 0;
  };
}
