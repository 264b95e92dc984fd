type Status = "waiting for the first answer" | "loading the second page" | "finished" | "failed"
type Short = | "a" | "b"; type Nullable = { aPropertyWithALongName: string; anotherOne: number; third: 1 } | null
type Commented =
  // first
  | A
  // second
  | B // beside
type Both = { a: 1 } & AnotherTypeWithAVeryLongNameThatGoesOn & YetAnotherTypeWithAVeryLongName
type Unwrap<T> = Awaited<T> extends Promise<infer U extends object> ? Unwrap<U> : T extends Array<infer V> ? V : never
type Mapped<T> = { readonly [Key in keyof T as `get${Capitalize<Key & string>}`]-?: () => T[Key] }
type Parenthesized = [(() => void)[], (A | B)[], keyof (A | B), (typeof a)[number], (A extends B ? C : D) | E]
type Tuple = [first: string, second?: number, ...rest: boolean[]]; type Made = abstract new <T>(a: T) => T
type Imported = typeof import("a", { with: { type: "json" } }); type Equal = A extends <T>() => T extends B ? 1 : 2 ? 3 : 4
function long<AParameterWithALongName extends AConstraintWithALongName<string> = ADefaultWithALongName>() {}
interface Remarks { a: string; /* after */
  b: number /* before */; }
