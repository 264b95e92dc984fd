for (; a; );
for (; ; a);
a: ;
b: /* note */ ;
if (a) /* note */ ;
if (a)
// note
{ b }
if (a)
// note
b;
if (a) /* one
two */ b;
if (a) /* note */ b;
if (a) if (b) c;
if (a) b; /* note */ else c;
switch (a) { case 1: b;

case 2: { c } d; case 3: ; { e } default: // note
f;

}
switch (a) { default: // note
{ b } }
switch (a) { default: /* note */
{ b } }
switch (a) { default:
// note
b }
switch (a) { default: b; // note
c }
switch (a /* note */) {}
try {} catch (a
// note
) {}
try {} catch (a // note
) {}
try {} catch (
// note
a) {}
try {} catch (a
/* note */) {}
try {} catch (/* one */ a /* two */) {}
try // one
{} // two
catch (a) { b } // three
finally { c }
var /* note */ a = { theFirstRatherLongIdentifier, theSecondRatherLongIdentifier, theThirdRatherLongIdentifier };
var // note
b = { c };
a

;[b];
if (a) b

;[c];
class A {
// nothing
}
class B { a;

b() {}

}
class C { a() {}


b() {} }
x = { a,

b };
function f({ a: { b } }) {}
x = { m({ a: { b } }) {} };
function g(z, { a: { b } }) {}
const { theFirstRatherLongIdentifier, theSecondRatherLongIdentifier } = someValue.theThirdRatherLongIdentifier;
import D, { e } from "a/very/long/path/that/does/not/fit/on/the/line/with/what/is/around";
import { f2 /* note */ } from "a/very/long/path/that/does/not/fit/on/the/line/with/it";
import G from "a/very/long/path/that/does/not/fit/on/the/line/with" with { "type": "json" };
import H from "a/very/long/path/that/does/not/fit/on/the/line/with" with { type: "json" };
import I from "a/very/long/path/that/does/not/fit/on/the/line/with" with { other: "json" };
import J from "a/very/long/path/that/does/not/fit/on/the/line" with { type: "json", a: "b" };
import K from "a/very/long/path/that/does/not/fit/on/the/line" with { type: /* note */ "json" };
import M from "a/very/long/path/that/does/not/fit/on/the/line" with { /* note */ type: "json" };
export /* note */ * as n from "a";
x = tag /* note */ `a`;
x = `${a
+ theFirstRatherLongIdentifier + theSecondRatherLongIdentifier + theThirdRatherLongIdentifier} ${
/* note */ b(theFirstRatherLongIdentifier, theSecondRatherLongIdentifier, theThirdRatherLongIdentifier)}`;
x = `a
${b(
theFirstRatherLongIdentifier, theSecondRatherLongIdentifier, theThirdRatherLongIdentifier)}`;
