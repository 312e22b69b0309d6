/** The pairs of objects that a comparison has met, so that it ends on cycles and visits shared parts once. */
export class PairSet {
  /** Most objects meet one partner only, and then need no set of their own. */
  private readonly firstPartners = new Map<unknown, unknown>();
  private readonly laterPartners = new Map<unknown, Set<unknown>>();

  /** Says whether the pair is new. */
  add(left: unknown, right: unknown): boolean {
    const first = this.firstPartners.get(left);
    if (first === right) return false;
    if (first === undefined) {
      this.firstPartners.set(left, right);
      return true;
    }
    const later = this.laterPartners.get(left) ?? new Set();
    if (later.has(right)) return false;
    this.laterPartners.set(left, later.add(right));
    return true;
  }
}
