export function identity<T>(value: T): T {
  return value;
}

export function compose<A, B, C>(outer: (value: B) => C, inner: (value: A) => B): (value: A) => C {
  return (value) => outer(inner(value));
}

export function pipe<A, B, C>(first: (value: A) => B, second: (value: B) => C): (value: A) => C {
  return compose(second, first);
}

export function allPromises<T>(promises: readonly Promise<T>[]): Promise<T[]> {
  return Promise.all(promises);
}
