interface A {
  a: B; // note
  b: /* note */ C;
  c:
    // note
    D | E;
  e /* note */: G;
}
interface B {
  // nothing
}
interface C // note
  extends D {}
class D // note
  implements E {}
class E
  implements
    F, // note
    G {}
class F<T> // note
  extends G {}
enum G {
  // note
  a,
}
namespace H {
  // note
  a;
}
abstract class I {
  abstract a(); /* note */
  abstract b(c);
  // note
  constructor(
    /* note */ private a,
    /* other */ public b,
  ) {}
}
class J {
  public /* note */ a;
  readonly /* note */ b;
  static /* note */ c;
}
declare function l(/* note */ a);
let m /* note */ : A;
type N =
  // note
  A;
type O<T> =
  // note
  A | B;
type P =
  | /* note */ theFirstRatherLongIdentifier
  | theSecondRatherLongIdentifier
  | theThirdRatherLongIdentifier;
type Q =
  | A // one
  | B
  // two
  | C;
type R = A | /* note */ B;
type S =
  | A
  // prettier-ignore
  | {  a:  1 }
  | { b: 2 };
type T =
  // prettier-ignore
  {  a:  1 } | { b: 2 };
type U = (
  | A
  | B // note
)[];
type V = (
  | A
  | B // note
) &
  C;
type W = { /* note */ [K in A]: B };
type X = {
  // note
  [K in A]: B;
};
type Y = { [K in A]: /* note */ B };
type Z = { [/* note */ K in A]: B };
type A1 = { [K in /* note */ A]: B };
type B1 = {
// prettier-ignore
[K  in  A]:  B };
type C1 = {
  /* one
two */
  [K in A]: B;
};
type D1 = A extends B // note
  ? C
  : D;
type E1 = Some<
  // note
  A
>;
type F1 = Some<
  A // note
>;
type G1 = [/* note */ A | B, C];
type H1 = /* note */ A;
x = a as /* note */ B;
x = a /* note */ as const;
x = a as const; // note
x = a as
  // note
  B;
x = a as /* one
two */ B;
x = /* note */ a as B;
a<
  B // note
>(c);
// prettier-ignore
type  I1  =  A;
// prettier-ignore
type  J1  =  A
