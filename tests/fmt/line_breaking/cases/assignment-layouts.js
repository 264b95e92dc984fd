x =
// note
b;
x = /**
 * note
 */ b;
aNameThatIsSoVeryLongThatItTakesUpMostOfTheLineAllByItself = require("a/long/path/to/a/module");
aNameThatIsSoVeryLongThatItTakesUpMostOfTheLineAllByItself = other("a/long/path/to/a/module");
aNameThatIsSoVeryLongThatItTakesUpMostOfTheLineAllByItself = new require("a/long/path/to/a/module");
a = b = theFirstRatherLongIdentifier = theSecondRatherLongIdentifier = theThirdRatherLongIdentifier;
theFirstRatherLongIdentifier = theSecondRatherLongIdentifier = theThirdRatherLongIdentifier + theFourthRatherLongIdentifier;
a = b = c = theFirstRatherLongIdentifier => theSecondRatherLongIdentifier => theThirdRatherLongIdentifier => { d };
const { a1 = 1, b1, c1 } = theFirstRatherLongIdentifier.theSecondRatherLongIdentifier.theThirdRatherLongIdentifier;
const { a2: b2, c2, d2 } = x;
const { a3: a3, b3, c3 } = x;
const { [a4]: a4, b4, c4 } = x;
const { a5, b5, ...c5 } = x;
const { a6: b6, c6 } = x;
const [a7 = 1, b7, c7] = x;
x = { a: theFirstRatherLongIdentifier.theSecondRatherLongIdentifier.theThirdRatherLongIdentifier, [b]: theFirstRatherLongIdentifier.theSecondRatherLongIdentifier.theThirdRatherLongIdentifier, abcdefgh: theFirstRatherLongIdentifier.theSecondRatherLongIdentifier.theThirdRatherLongIdentifier };
x = (theFirstRatherLongIdentifier, theSecondRatherLongIdentifier, theThirdRatherLongIdentifier);
aNameThatIsSoVeryLongThatItTakesUpMostOfTheLineAllByItself = theFirstRatherLongIdentifier.b(c).d;
aNameThatIsSoVeryLongThatItTakesUpMostOfTheLineAllByItself = theFirstRatherLongIdentifier.b().theSecondRatherLongIdentifier;
aNameThatIsSoVeryLongThatItTakesUpMostOfTheLineAllByItself = theFirstRatherLongIdentifier.b(theSecondRatherLongIdentifier);
aNameThatIsSoVeryLongThatItTakesUpMostOfTheLineAllByItself = a.b().c().d().theFirstRatherLongIdentifier();
aNameThatIsSoVeryLongThatItTakesUpMostOfTheLineAllByItself = theFirstRatherLongIdentifier.b(!c).d;
aNameThatIsSoVeryLongThatItTakesUpMostOfTheLineAllByItself = theFirstRatherLongIdentifier.b(/* note */ c).d;
aNameThatIsSoVeryLongThatItTakesUpMostOfTheLineAllByItself = theFirstRatherLongIdentifier.b(!/* note */ c).d;
aNameThatIsSoVeryLongThatItTakesUpMostOfTheLineAllByItself = theFirstRatherLongIdentifier.b(c()).d;
aNameThatIsSoVeryLongThatItTakesUpMostOfTheLineAllByItself = theFirstRatherLongIdentifier.b(c(e)).d;
aNameThatIsSoVeryLongThatItTakesUpMostOfTheLineAllByItself = theFirstRatherLongIdentifier.b(c.e()).d;
aNameThatIsSoVeryLongThatItTakesUpMostOfTheLineAllByItself = theFirstRatherLongIdentifier.b(/c/).d;
aNameThatIsSoVeryLongThatItTakesUpMostOfTheLineAllByItself = theFirstRatherLongIdentifier.b(`c`).d;
aNameThatIsSoVeryLongThatItTakesUpMostOfTheLineAllByItself = theFirstRatherLongIdentifier.b(`${c}`).d;
aNameThatIsSoVeryLongThatItTakesUpMostOfTheLineAllByItself = theFirstRatherLongIdentifier.b(`c
e`).d;
aNameThatIsSoVeryLongThatItTakesUpMostOfTheLineAllByItself = theFirstRatherLongIdentifier.b(this).d;
aNameThatIsSoVeryLongThatItTakesUpMostOfTheLineAllByItself = theFirstRatherLongIdentifier.b(1).d;
aNameThatIsSoVeryLongThatItTakesUpMostOfTheLineAllByItself = "a string that is too long for the rest";
