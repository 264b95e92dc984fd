interface A { a: // note
B; b: /* note */
C; c: // note
D | E }
x = a ? b // note
: c;
x = a ? b : // note
c;
x = a // note
?
b : c;
x = { // note
a: b, c /* note */ () {} };
x = -(a +
b // note
);
x = [(a, b /* note */)];
x = (a /* note */, b);
class B { @a
// note
b = 1; @c /* note */
d; constructor(@e // note
private f) {} }
class C { constructor(
// note
private a,
// other
public b) {} }
class D { constructor(private /* note */ a) {} }
function e(a, // note
b, /* other */) {}
function g /* note */ () {}
x = () => // note
{ a };
a(b, /* one */ /* two */ c, /* three */
/* four */ d);
a; /* one */ // two
b;
a
/* one */ /* two */;
x = `${a
// note
}${
// other
b}`;
if (a) b; // one
else c;
if (a) b;

// one
else c;
if (a) { b } // one
// two
else { c }
if (a) /* one
two */ { b }
try { a }
// note
catch { b }
try { a } catch (b) // note
{ c }
switch (a) { case 1: // note
b }
class E /* note */ {}
class F
// note
{}
@a
// note
class G {}
class H extends I // note
implements J {}
interface K<T>
// note
extends M {}
export * /* note */ as n from "a";
export {
a, // note
b /* other */
};
enum O
// note
{ a }
type Q<T> =
// note
theFirstRatherLongIdentifier | theSecondRatherLongIdentifier | theThirdRatherLongIdentifier;
type R =
// note
| A | B;
type S = (A | B /* note */)[];
type T = [
// note
theFirstRatherLongIdentifier | theSecondRatherLongIdentifier | theThirdRatherLongIdentifier];
type U = | A
| (B | C) // note
| D;
type V = theFirstRatherLongIdentifier | /* note */ { theSecondRatherLongIdentifier: A; theThirdRatherLongIdentifier: B; theFourthRatherLongIdentifier: C };
type W = { [K in A]:
// note
B };
type X = A &
// note
B;
x = a /* note */ as B;
x = a as
// note
theFirstRatherLongIdentifier | theSecondRatherLongIdentifier | theThirdRatherLongIdentifier;
x = !(/* note */ a as B);
x = a.b
// prettier-ignore
.c  (d);
x = [
// prettier-ignore
a];
import y = require(// note
"a");
