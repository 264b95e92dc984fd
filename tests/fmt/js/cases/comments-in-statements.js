function a(b /* note */) {}
function c(d, /* note */) {}
function e(f /* note */, g) {}
function h /* note */ (i) {}
function j
// note
(k) {}
function l() /* note */ {}
function m() // note
{ n }
function p() /* note */
{ n }
function q()
/* note */ { n }
x = function /* note */ (a) {};
x = (a) => // note
{ b };
x = (a) => /* note */ (b);
x = (/* note */) => b;
class A { @a // note
b; @c
/* note */ d() {} @e /* note */ f() {} async /* note */ g() {} accessor /* note */ h }
class B { a /* note */ () {} }
while (a /* note */) b;
while (a) // note
b;
while (a // note
) b;
while (/* note */ a) b;
if (a) b; else /* note */ (c);
if (a) { b } else // note
{ c }
for (a /* note */ of b);
for (a of /* note */ b);
for (a of /* note */ (b));
for (a of b) /* note */ c;
for (a of b /* note */) c;
for (a; /* note */ b; ) c;
for (a of b) // note
c;
class C // note
{ a }
class D // note
extends E {}
class F extends /* note */ G {}
class H /* note */ extends I {}
@a // note
class K {}
@a // note
@b class M {}
@a /* note */ export class N {}
label: // note
for (;;) {}
other: /* note */ for (;;) {}
import { a1 // note
as b1 } from "a";
import { c1, // note
d1 } from "a";
import { e1, /* note */ f1 } from "a";
import g1 from "a" /* note */ with { type: "json" };
import h1 from "a" with { /* note */ };
export { c1 /* note */, d1 // last
};
// prettier-ignore
if (a)  b  ;
// prettier-ignore
do  a;  while (b)
for (/* prettier-ignore */ var  r  of  s);
