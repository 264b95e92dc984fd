a.b()

  .c()
  .d();
a.b()
  .c()
  .d((e) => {
    f;
  });
a.b()

  .c();
a.b()

  .c();
theFirstRatherLongIdentifier

  .theSecondRatherLongIdentifier()
  .theThirdRatherLongIdentifier()
  .d();
a.b() // note
  .c()
  .d();
a // note
  .b()
  .c();
a
  // note
  .b()
  .c();
a.b /* note */
  .c()
  .d();
a.b() /* note */
  .c();
this.a[b](theFirstRatherLongIdentifier)
  .c(theSecondRatherLongIdentifier)
  .d(theThirdRatherLongIdentifier);
a.Factory.b(theFirstRatherLongIdentifier)
  .c(theSecondRatherLongIdentifier)
  .d(theThirdRatherLongIdentifier);
a.other
  .b(theFirstRatherLongIdentifier)
  .c(theSecondRatherLongIdentifier)
  .d(theThirdRatherLongIdentifier);
abcdef[b](theFirstRatherLongIdentifier)
  .c(theSecondRatherLongIdentifier)
  .d(theThirdRatherLongIdentifier);
x = z
  .b(theFirstRatherLongIdentifier)
  .c(theSecondRatherLongIdentifier)
  .d(theThirdRatherLongIdentifier);
z.b(theFirstRatherLongIdentifier)
  .c(theSecondRatherLongIdentifier)
  .d(theThirdRatherLongIdentifier);
"a"
  .b(theFirstRatherLongIdentifier)
  .c(theSecondRatherLongIdentifier)
  .d(theThirdRatherLongIdentifier);
A()
  .b(theFirstRatherLongIdentifier)
  .c(theSecondRatherLongIdentifier)
  .d(theThirdRatherLongIdentifier);
object
  .b()[0]
  .c.d(theFirstRatherLongIdentifier)(e)
  .f(theSecondRatherLongIdentifier)
  [g].h(theThirdRatherLongIdentifier);
(a?.b)
  .c(theFirstRatherLongIdentifier)
  .d(theSecondRatherLongIdentifier)
  .e(theThirdRatherLongIdentifier);
(a?.b.c)(theFirstRatherLongIdentifier)
  .d(theSecondRatherLongIdentifier)
  .e(theThirdRatherLongIdentifier);
new a.b(
  theFirstRatherLongIdentifier,
  theSecondRatherLongIdentifier,
  theThirdRatherLongIdentifier,
);
object
  .a((b) => {
    c;
  })
  .d();
object
  .a((b) => c)
  .d(() => {
    e;
  });
object.a((b) => c).d(e);
a.connect(
  theFirstRatherLongIdentifier,
  theSecondRatherLongIdentifier,
  theThirdRatherLongIdentifier,
)(b);
object
  .a(b[c(d(e))])
  .f()
  .g();
object
  .a({ [b]: c })
  .f()
  .g();
object.a({ b }).f().g();
object
  .a({ b: () => c })
  .f()
  .g();
object.a([, b]).f().g();
object.a(new B(c)).f().g();
(a?.[b], a?.[0]);
aNameThatIsSoVeryLongThatItTakesUpAllOfTheLineAllByItselfAndLeavesNoRoomAtAll[0];
aNameThatIsSoVeryLongThatItTakesUpAllOfTheLineAllByItselfAndLeavesNoRoomAtAll[
  b
];
aNameThatIsSoVeryLongThatItTakesUpAllOfTheLineAllByItselfAndLeavesNoRoomAtAll.property;
theFirstRatherLongIdentifier.theSecondRatherLongIdentifier
  .theThirdRatherLongIdentifier.a;
a.b =
  theFirstRatherLongIdentifier.theSecondRatherLongIdentifier.theThirdRatherLongIdentifier.a;
x = theFirstRatherLongIdentifier.b(
  theSecondRatherLongIdentifier,
).theThirdRatherLongIdentifier;
call(
  theFirstRatherLongIdentifier.b(theSecondRatherLongIdentifier)
    .theThirdRatherLongIdentifier.a,
);
new theFirstRatherLongIdentifier.theSecondRatherLongIdentifier.theThirdRatherLongIdentifier();
new A(
  theFirstRatherLongIdentifier.theSecondRatherLongIdentifier
    .theThirdRatherLongIdentifier,
);
a /* note */.b.c;
a.b /* note */.c;
a // note
();
