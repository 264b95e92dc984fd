const a1: Some<theFirstRatherLongIdentifier, theSecondRatherLongIdentifier> = (
  theThirdRatherLongIdentifier,
  theFourthRatherLongIdentifier,
) => {};
const a2: Map<
  theFirstRatherLongIdentifier,
  { a: theSecondRatherLongIdentifier }
> = theThirdRatherLongIdentifier.theFourthRatherLongIdentifier(b);
const a3: Map<
  theFirstRatherLongIdentifier,
  A extends B ? C : theSecondRatherLongIdentifier
> = theThirdRatherLongIdentifier;
const a4: Map<
  theFirstRatherLongIdentifier,
  Set<theSecondRatherLongIdentifier>
> = theThirdRatherLongIdentifier + theFourthRatherLongIdentifier;
const a5: Set<{ theFirstRatherLongIdentifier: theSecondRatherLongIdentifier }> =
  theThirdRatherLongIdentifier + theFourthRatherLongIdentifier;
const a6: Map<theFirstRatherLongIdentifier, theSecondRatherLongIdentifier> =
  theThirdRatherLongIdentifier + theFourthRatherLongIdentifier;
const {
  b1: c1,
  d1,
  theFirstRatherLongIdentifier,
} = theSecondRatherLongIdentifier.theThirdRatherLongIdentifier(e);
const {
  [b2]: b2,
  d2,
  theFirstRatherLongIdentifier,
} = theSecondRatherLongIdentifier.theThirdRatherLongIdentifier(e);
const { b4, theFirstRatherLongIdentifier, ...d4 } =
  theSecondRatherLongIdentifier.theThirdRatherLongIdentifier(e);
const { b5: c5, theFirstRatherLongIdentifier } =
  theSecondRatherLongIdentifier.theThirdRatherLongIdentifier(e);
const [b6 = 1, d6, theFirstRatherLongIdentifier] =
  theSecondRatherLongIdentifier.theThirdRatherLongIdentifier(e);
aNameThatIsSoVeryLongThatItTakesUpMostOfTheLineAllByItself = new require(
  "theFirstRatherLongIdentifier",
);
const theFirstRatherLongIdentifier = theSecondRatherLongIdentifier.b<A, B>()
  .theThirdRatherLongIdentifier;
const theFirstRatherLongIdentifier = theSecondRatherLongIdentifier.b<A | B>()
  .theThirdRatherLongIdentifier;
const theFirstRatherLongIdentifier =
  theSecondRatherLongIdentifier.b<A>().theThirdRatherLongIdentifier;
const theFirstRatherLongIdentifier =
  theSecondRatherLongIdentifier.b(/c/).theThirdRatherLongIdentifier;
const theFirstRatherLongIdentifier =
  theSecondRatherLongIdentifier.b(`c`).theThirdRatherLongIdentifier;
const theFirstRatherLongIdentifier = theSecondRatherLongIdentifier.b(
  `${c}`,
).theThirdRatherLongIdentifier;
const theFirstRatherLongIdentifier =
  theSecondRatherLongIdentifier.b(this).theThirdRatherLongIdentifier;
const theFirstRatherLongIdentifier =
  theSecondRatherLongIdentifier.b(1).theThirdRatherLongIdentifier;
const theFirstRatherLongIdentifier = theSecondRatherLongIdentifier.b(
  c(d),
).theThirdRatherLongIdentifier;
const theFirstRatherLongIdentifier = theSecondRatherLongIdentifier.b(
  c.d(),
).theThirdRatherLongIdentifier;
const theFirstRatherLongIdentifier = theSecondRatherLongIdentifier.b(
  /* c */ d,
).theThirdRatherLongIdentifier;
a(
  () => {
    b;
  },
  1,
  theFirstRatherLongIdentifier,
  theSecondRatherLongIdentifier,
  theThirdRatherLongIdentifier,
);
a(b + c, d);
a(
  () => {
    b;
  },
  () => {
    c;
  },
  `d
e`,
);
x = theFirstRatherLongIdentifier(
  (theSecondRatherLongIdentifier) =>
    (theThirdRatherLongIdentifier) =>
    (theFourthRatherLongIdentifier) => {
      a;
    },
  b,
);
new A(
  (theFirstRatherLongIdentifier) =>
    (theSecondRatherLongIdentifier) =>
    (theThirdRatherLongIdentifier) => {
      a;
    },
  b,
);
x =
  theFirstRatherLongIdentifier.theSecondRatherLongIdentifier.theThirdRatherLongIdentifier.a()
    .b;
x =
  theFirstRatherLongIdentifier(a).theSecondRatherLongIdentifier
    .theThirdRatherLongIdentifier;
x =
  theFirstRatherLongIdentifier().theSecondRatherLongIdentifier
    .theThirdRatherLongIdentifier;
theFirstRatherLongIdentifier(a).theSecondRatherLongIdentifier
  .theThirdRatherLongIdentifier;
aNameThatIsSoVeryLongThatItTakesUpAllOfTheLineAllByItselfAndLeavesNoRoomAtAll
  .#a;
a.b =
  aNameThatIsSoVeryLongThatItTakesUpAllOfTheLineAllByItselfAndLeavesNoRoomAtAll.theFirstRatherLongIdentifier;
new aNameThatIsSoVeryLongThatItTakesUpAllOfTheLineAllByItselfAndLeavesNoRoomAtAll.theFirstRatherLongIdentifier();
object
  .a(() => {
    b;
  })
  .c(d).e;
object
  .a()
  .b({
    c,
  })
  .d();
object
  .a(b)
  .c({ d: e(f(g(h))) })
  .i();
object.a(b).c({ d, e: 1 }).i();
x = theFirstRatherLongIdentifier
  ? /* a
b */ c
  : d;
x = a
  ? b
  : c /* d
e */
    ? f
    : g;
x = [
  theFirstRatherLongIdentifier
    ? theSecondRatherLongIdentifier
    : theThirdRatherLongIdentifier,
].a;
x = `${() => {
  a;
}} ${{
  b,
}}`;
type A1 = theFirstRatherLongIdentifier & {
  a: theSecondRatherLongIdentifier;
} & { b: theThirdRatherLongIdentifier } & C;
type A2 = {
  a: theFirstRatherLongIdentifier;
  b: theSecondRatherLongIdentifier;
} & { c: theThirdRatherLongIdentifier; d: theFourthRatherLongIdentifier } & {
  e: theFirstRatherLongIdentifier;
  f: theSecondRatherLongIdentifier;
  g: theThirdRatherLongIdentifier;
};
type A3 = Some<{
  theFirstRatherLongIdentifier: A;
  theSecondRatherLongIdentifier: B;
  theThirdRatherLongIdentifier: C;
} | null>;
function f1(
  a: A,
  b: B,
): {
  theFirstRatherLongIdentifier: A;
  theSecondRatherLongIdentifier: B;
  theThirdRatherLongIdentifier: C;
} {}
function f2(
  theFirstRatherLongIdentifier: A,
  theSecondRatherLongIdentifier = {},
  theThirdRatherLongIdentifier,
) {}
function f3(
  a: {
    theFirstRatherLongIdentifier: A;
    theSecondRatherLongIdentifier: B;
    theThirdRatherLongIdentifier: C;
  },
  b,
) {}
function f4(
  {
    theFirstRatherLongIdentifier,
    theSecondRatherLongIdentifier,
    theThirdRatherLongIdentifier,
  },
  b,
) {}
function f5(a /* b */ : C) {}
class A5 {
  a({ b: { c } }) {}
}
class A6 extends /* note */ B {}
(new (a?.b).c(), a?.()?.b, a++ + b, -a.b, (a++) ** b);
import {
  /* note */ a9,
} from "a/very/long/path/that/does/not/fit/on/the/line/with/it/";
import b9 from "a/very/long/path/that/does/not/fit/on/the/line/at/all" with { type: "json" };
export default /* note */ c9;
if (a) b;

c;
function g() {}

[a];
x = <T>(
  a,

  b,
) => c;
