class A { protected override a?: B; b!: C; [key: string]: D; static [key: number]: E }
declare const a: A;
let b!: B;
function f(a?) {}
await using c = d;
type T1 = { +readonly [K in A]+?: B };
type T2 = {
[K in A]: B };
type T3 = import("a").B;
type T4 = import("a/very/long/path/that/does/not/fit/on/the/line/with/what/is/around/it");
type T5 = import("a/very/long/path/that/does/not/fit/on/the/line", { with: { "resolution-mode": "import" } });
type T6 = import(/* note */ "a/very/long/path/that/does/not/fit/on/the/line/with/the/rest");
type T7 = -1 | "a";
type T8 = [theFirstRatherLongIdentifier | theSecondRatherLongIdentifier | theThirdRatherLongIdentifier, B];
type T9 = [theFirstRatherLongIdentifier | theSecondRatherLongIdentifier | theThirdRatherLongIdentifier];
type U1 = A extends B ? theFirstRatherLongIdentifier | theSecondRatherLongIdentifier | theThirdRatherLongIdentifier : C;
type U2 = A & { theFirstRatherLongIdentifier: B; theSecondRatherLongIdentifier: C } & { theThirdRatherLongIdentifier: D };
type U3 = A & B & { theFirstRatherLongIdentifier: B; theSecondRatherLongIdentifier: C; theThirdRatherLongIdentifier: D } & { theFirstRatherLongIdentifier: B; theSecondRatherLongIdentifier: C; theThirdRatherLongIdentifier: D };
type U4 = { theFirstRatherLongIdentifier: B; theSecondRatherLongIdentifier: C; theThirdRatherLongIdentifier: D } & A;
type U6<theFirstRatherLongIdentifier extends A, theSecondRatherLongIdentifier> = Some<theThirdRatherLongIdentifier, theFourthRatherLongIdentifier>;
type U7<theFirstRatherLongIdentifier = A, theSecondRatherLongIdentifier = B> = Some<theThirdRatherLongIdentifier, theFourthRatherLongIdentifier>;
type U8<theFirstRatherLongIdentifier, theSecondRatherLongIdentifier> = Some<theThirdRatherLongIdentifier, theFourthRatherLongIdentifier>;
type U9<aNameThatIsSoVeryLongThatItTakesUpMostOfTheLineAllByItself extends A> = Some<theThirdRatherLongIdentifier, theFourthRatherLongIdentifier>;
type V1 = Some<A> extends B ? theFirstRatherLongIdentifier | theSecondRatherLongIdentifier : theThirdRatherLongIdentifier;
type V2 = A extends Some<B> ? theFirstRatherLongIdentifier | theSecondRatherLongIdentifier : theThirdRatherLongIdentifier;
type V3 = (<T>() => T) extends B ? theFirstRatherLongIdentifier | theSecondRatherLongIdentifier : theThirdRatherLongIdentifier;
type V4 = A extends B ? theFirstRatherLongIdentifier | theSecondRatherLongIdentifier : theThirdRatherLongIdentifier;
type V5 = { [theFirstRatherLongIdentifier: string]: theSecondRatherLongIdentifier | theThirdRatherLongIdentifier };
interface V6 { [aNameThatIsSoVeryLongThatItTakesUpMostOfTheLineAllByItself: theFirstRatherLongIdentifier]: B }
function f1<const T>(a: { theFirstRatherLongIdentifier: A; theSecondRatherLongIdentifier: B; theThirdRatherLongIdentifier: C } | void) {}
function f2(a: { theFirstRatherLongIdentifier: A; theSecondRatherLongIdentifier: B; theThirdRatherLongIdentifier: C } | undefined) {}
function f3(a: { theFirstRatherLongIdentifier: A; theSecondRatherLongIdentifier: B; theThirdRatherLongIdentifier: C } | /* note */ null) {}
function f4(a: { theFirstRatherLongIdentifier: A; theSecondRatherLongIdentifier: B; theThirdRatherLongIdentifier: C }) {}
function f5(a: A): { theFirstRatherLongIdentifier: A; theSecondRatherLongIdentifier: B; theThirdRatherLongIdentifier: C } {}
function f6(a: A, b: B): { theFirstRatherLongIdentifier: A; theSecondRatherLongIdentifier: B; theThirdRatherLongIdentifier: C } {}
function f7<T, U>(a: A): { theFirstRatherLongIdentifier: A; theSecondRatherLongIdentifier: B; theThirdRatherLongIdentifier: C } {}
function f8<T = U>(a: A): { theFirstRatherLongIdentifier: A; theSecondRatherLongIdentifier: B; theThirdRatherLongIdentifier: C } {}
function f9(a: A): Some<{
b: B }> {}
function g1(a: A): Some<theFirstRatherLongIdentifier, theSecondRatherLongIdentifier, theThirdRatherLongIdentifier> {}
function g2({ theFirstRatherLongIdentifier, b }: { theFirstRatherLongIdentifier: A; b: B; theSecondRatherLongIdentifier: C }) {}
function g3(theFirstRatherLongIdentifier: { a: A }, theSecondRatherLongIdentifier: B, ...theThirdRatherLongIdentifier: C) {}
function g4(a,

theFirstRatherLongIdentifier, theSecondRatherLongIdentifier, theThirdRatherLongIdentifier) {}
function g5({ theFirstRatherLongIdentifier, theSecondRatherLongIdentifier, theThirdRatherLongIdentifier } = {}) {}
function g6({ theFirstRatherLongIdentifier, theSecondRatherLongIdentifier, theThirdRatherLongIdentifier } = a) {}
function g7({ theFirstRatherLongIdentifier, theSecondRatherLongIdentifier, theThirdRatherLongIdentifier } = { a }) {}
function g8({ theFirstRatherLongIdentifier, theSecondRatherLongIdentifier, theThirdRatherLongIdentifier } = 1) {}
function g9(aNameThatIsSoVeryLongThatItTakesUpMostOfTheLineAllByItself = {}, ) {}
function h1(/* note */ { theFirstRatherLongIdentifier, theSecondRatherLongIdentifier, theThirdRatherLongIdentifier }) {}
function h2(/* nothing */) {}
const c1: Some<theFirstRatherLongIdentifier, theSecondRatherLongIdentifier, theThirdRatherLongIdentifier> = () => {};
const c2: Some<aNameThatIsSoVeryLongThatItTakesUpAllOfTheLineAllByItselfAndLeavesNoRoomAtAll> = () => {};
const c3: Some<aNameThatIsSoVeryLongThatItTakesUpAllOfTheLineAllByItselfAndLeavesNoRoomAtAll> = d;
const c4: Map<string, { theFirstRatherLongIdentifier: A }> = new Map(theSecondRatherLongIdentifier, theThirdRatherLongIdentifier);
const c5: Map<string, A extends B ? theFirstRatherLongIdentifier : C> = new Map(theSecondRatherLongIdentifier, theThirdRatherLongIdentifier);
const c6: Map<string, Set<theFirstRatherLongIdentifier>> = new Map(theSecondRatherLongIdentifier, theThirdRatherLongIdentifier);
const c7: Set<{ theFirstRatherLongIdentifier: A }> = new Set(theSecondRatherLongIdentifier, theThirdRatherLongIdentifier);
aNameThatIsSoVeryLongThatItTakesUpMostOfTheLineAllByItself = theFirstRatherLongIdentifier.b<A, B>();
aNameThatIsSoVeryLongThatItTakesUpMostOfTheLineAllByItself = theFirstRatherLongIdentifier.b<A | B>();
aNameThatIsSoVeryLongThatItTakesUpMostOfTheLineAllByItself = theFirstRatherLongIdentifier.b<A>();
call(theFirstRatherLongIdentifier, <A>{ theSecondRatherLongIdentifier, theThirdRatherLongIdentifier, c });
call(() => { a }, b(c(d)) as A);
call(() => { a }, b as Set<A>);
call((a): {
b: B } => { c });
call(function (theFirstRatherLongIdentifier: A, theSecondRatherLongIdentifier: B, c: C) { d });
x = (a): A => (b) => c;
x = (theFirstRatherLongIdentifier => theSecondRatherLongIdentifier => theThirdRatherLongIdentifier => a) as A;
(theFirstRatherLongIdentifier.theSecondRatherLongIdentifier.theThirdRatherLongIdentifier as A).b;
new (theFirstRatherLongIdentifier.theSecondRatherLongIdentifier.theThirdRatherLongIdentifier as A)();
x = (theFirstRatherLongIdentifier ? theSecondRatherLongIdentifier : theThirdRatherLongIdentifier) as A;
x = { 1: a, "b-c": d }, x = { "1": a, "b": c };
class B { "a" = 1; "b"() {} }
class theFirstRatherLongIdentifier extends theSecondRatherLongIdentifier.theThirdRatherLongIdentifier<A> {}
class theSecondRatherLongIdentifier implements theFirstRatherLongIdentifier.theThirdRatherLongIdentifier<A> {}
class C { constructor(@A() a, @B()
b) {} }
export @A class D {}
@A export class E {}
import F = require(/* note */ "a");
export type { A };
