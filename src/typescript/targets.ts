import { type Checker, type Signature, SymbolFlags, type Type, TypeFlags } from "typescript/sync";
import { ABSENT, ANYTHING, has, isPrimitive, membersOf, nameOf, ownIdOf, typeArgumentsOf } from "./types.ts";

const MAPS: ReadonlySet<string | undefined> = new Set(["Map", "ReadonlyMap", "$Dict"]);
const ITERABLES: ReadonlySet<string | undefined> = new Set(
  "Iterable Iterator IterableIterator Generator Set ReadonlySet $Set $Iterator $Iterable".split(" "),
);

/** The declared types that a value may go to. None is chosen: a part may go to that part of any of them. */
export class Targets {
  readonly declared: readonly Type[];
  readonly members: readonly Type[];
  readonly #checker: Checker;

  constructor(checker: Checker, declared: readonly (Type | undefined)[]) {
    this.#checker = checker;
    this.declared = declared.filter((type) => type !== undefined);
    const bounded = (type: Type): readonly Type[] =>
      has(type, TypeFlags.Instantiable & ~(TypeFlags.TemplateLiteral | TypeFlags.StringMapping))
        ? membersOf(checker.getBaseConstraintOfType(type) ?? checker.getUnknownType())
        : [type];
    this.members = this.declared.flatMap(membersOf).flatMap(bounded);
  }

  /** Nothing is asked of the value, so it goes in its plain form. */
  get isOpen(): boolean {
    return this.members.length === 0 || this.has(ANYTHING);
  }

  has(flags: TypeFlags): boolean {
    return this.members.some((member) => has(member, flags));
  }

  /** The id of a type of the program that was undecided when JavaScript was given it to hold. */
  get undecided(): string | undefined {
    return this.members.map((member) => ownIdOf(this.#checker, member)).find((id) => id?.startsWith("_@"));
  }

  /** The id of the decided type of the program that is all that can go here, but for a function or nothing. */
  get onlyOwn(): string | undefined {
    const present = this.members.filter((member) => !has(member, ABSENT) && member.getCallSignatures().length === 0);
    const [id, ...others] = new Set(present.map((member) => ownIdOf(this.#checker, member)));
    return others.length > 0 || id?.startsWith("_@") ? undefined : id;
  }

  holds(id: string): boolean {
    return this.members.some((member) => ownIdOf(this.#checker, member) === id);
  }

  /** It is a type parameter that any type can be, so nothing can be done with the value but to keep it. */
  get isOnlyKept(): boolean {
    return this.declared.flatMap(membersOf).some((type) => type.isTypeParameter() && !type.getConstraint());
  }

  /** Only a rough test, since the declared types may hold type parameters. */
  mayTake(type: Type): boolean {
    if (this.isOpen) return true;
    if (isPrimitive(type)) return this.members.some((member) => this.#checker.isTypeAssignableTo(type, member));
    return type.getCallSignatures().length > 0 ? this.signatures.length > 0 : this.objects.length > 0;
  }

  get objects(): Type[] {
    return this.members.filter((member) => !isPrimitive(member));
  }

  get signatures(): Signature[] {
    return this.objects.flatMap((member) => member.getCallSignatures());
  }

  /** Those of a list or set, or the one at a position. */
  elements(position?: number): Targets {
    return this.#each((type) => {
      if (ITERABLES.has(nameOf(type))) return typeArgumentsOf(this.#checker, type)[0];
      const at = position !== undefined && type.isTupleType() ? this.#property(type, String(position)) : undefined;
      return at ?? type.getNumberIndexType();
    });
  }

  field(name: string): Targets {
    return this.#each((type) => this.#property(type, name) ?? type.getStringIndexType());
  }

  /** Only the alternatives in which the field may have this value. */
  where(name: string, value: Type): Targets {
    const kept = this.objects.filter((type) => {
      const field = this.#property(type, name);
      return !field || this.#checker.isTypeAssignableTo(value, field);
    });
    return kept.length > 0 && kept.length < this.objects.length ? new Targets(this.#checker, kept) : this;
  }

  /** Only the alternatives that need no other fields than these. */
  satisfiedBy(names: readonly string[]): Targets {
    const { objects } = this;
    if (objects.length < 2) return this;
    const kept = objects.filter((type) =>
      type.getProperties().every(({ name, flags }) => flags & SymbolFlags.Optional || names.includes(name)),
    );
    return kept.length > 0 && kept.length < objects.length ? new Targets(this.#checker, kept) : this;
  }

  /** A dict goes as a `Map` if one is declared, and no object of any keys beside it. */
  get wantsMap(): boolean {
    const { objects } = this;
    const isMap = (type: Type): boolean => MAPS.has(nameOf(type)) || nameOf(type) === "Iterable";
    return objects.some(isMap) && !objects.some((type) => type.getStringIndexType());
  }

  values(): Targets {
    return this.#each((type) => {
      const [first, second] = typeArgumentsOf(this.#checker, type);
      if (MAPS.has(nameOf(type))) return second;
      return nameOf(type) === "Iterable" && first ? this.#property(first, "1") : type.getStringIndexType();
    });
  }

  awaited(): Targets {
    return this.#each((type) => (type.getProperty("then") ? this.#checker.getAwaitedType(type) : undefined));
  }

  results(): Targets {
    const results = this.signatures.map((signature) => signature.getReturnType());
    return new Targets(this.#checker, results);
  }

  #each(partOf: (type: Type) => Type | undefined): Targets {
    return new Targets(this.#checker, this.isOpen ? [] : this.objects.map(partOf));
  }

  #property(type: Type, name: string): Type | undefined {
    return this.#checker.getTypeOfPropertyOfType(type, name);
  }
}
