xit("aNameThatIsSoVeryLongThatItTakesUpAllOfTheLineAllByItselfAndLeavesNoRoomAtAll", () => { a });
xtest("aNameThatIsSoVeryLongThatItTakesUpAllOfTheLineAllByItselfAndLeavesNoRoomAtAll", () => { a });
xdescribe("aNameThatIsSoVeryLongThatItTakesUpAllOfTheLineAllByItselfAndLeavesNoRoomAtAll", () => { a });
fit("aNameThatIsSoVeryLongThatItTakesUpAllOfTheLineAllByItselfAndLeavesNoRoomAtAll", () => { a });
ftest("aNameThatIsSoVeryLongThatItTakesUpAllOfTheLineAllByItselfAndLeavesNoRoomAtAll", () => { a });
fdescribe("aNameThatIsSoVeryLongThatItTakesUpAllOfTheLineAllByItselfAndLeavesNoRoomAtAll", () => { a });
skip("aNameThatIsSoVeryLongThatItTakesUpAllOfTheLineAllByItselfAndLeavesNoRoomAtAll", () => { a });
it.only("aNameThatIsSoVeryLongThatItTakesUpAllOfTheLineAllByItselfAndLeavesNoRoomAtAll", () => { a });
it.skip("aNameThatIsSoVeryLongThatItTakesUpAllOfTheLineAllByItselfAndLeavesNoRoomAtAll", () => { a });
other.only("aNameThatIsSoVeryLongThatItTakesUpAllOfTheLineAllByItselfAndLeavesNoRoomAtAll", () => { a });
it[only]("aNameThatIsSoVeryLongThatItTakesUpAllOfTheLineAllByItselfAndLeavesNoRoomAtAll", () => { a });
it?.only("aNameThatIsSoVeryLongThatItTakesUpAllOfTheLineAllByItselfAndLeavesNoRoomAtAll", () => { a });
it?.("aNameThatIsSoVeryLongThatItTakesUpAllOfTheLineAllByItselfAndLeavesNoRoomAtAll", () => { a });
new it("aNameThatIsSoVeryLongThatItTakesUpAllOfTheLineAllByItselfAndLeavesNoRoomAtAll", () => { a });
test.describe("aNameThatIsSoVeryLongThatItTakesUpAllOfTheLineAllByItselfAndLeavesNoRoomAtAll", () => { a });
test.fixme("aNameThatIsSoVeryLongThatItTakesUpAllOfTheLineAllByItselfAndLeavesNoRoomAtAll", () => { a });
test.describe.only("aNameThatIsSoVeryLongThatItTakesUpAllOfTheLineAllByItselfAndLeavesNoRoomAtAll", () => { a });
test.describe.skip("aNameThatIsSoVeryLongThatItTakesUpAllOfTheLineAllByItselfAndLeavesNoRoomAtAll", () => { a });
test.describe.fixme("aNameThatIsSoVeryLongThatItTakesUpAllOfTheLineAllByItselfAndLeavesNoRoomAtAll", () => { a });
test.describe.serial.only("aNameThatIsSoVeryLongThatItTakesUpAllOfTheLineAllByItselfAndLeavesNoRoomAtAll", () => { a });
test.describe.serial.other("aNameThatIsSoVeryLongThatItTakesUpAllOfTheLineAllByItselfAndLeavesNoRoomAtAll", () => { a });
test.describe.other.only("aNameThatIsSoVeryLongThatItTakesUpAllOfTheLineAllByItselfAndLeavesNoRoomAtAll", () => { a });
test.other.serial.only("aNameThatIsSoVeryLongThatItTakesUpAllOfTheLineAllByItselfAndLeavesNoRoomAtAll", () => { a });
other.describe.only("aNameThatIsSoVeryLongThatItTakesUpAllOfTheLineAllByItselfAndLeavesNoRoomAtAll", () => { a });
test[describe].only("aNameThatIsSoVeryLongThatItTakesUpAllOfTheLineAllByItselfAndLeavesNoRoomAtAll", () => { a });
test.describe[serial].only("aNameThatIsSoVeryLongThatItTakesUpAllOfTheLineAllByItselfAndLeavesNoRoomAtAll", () => { a });
other("aNameThatIsSoVeryLongThatItTakesUpAllOfTheLineAllByItselfAndLeavesNoRoomAtAll", () => { a });
it(aNameThatIsSoVeryLongThatItTakesUpAllOfTheLineAllByItselfAndLeavesNoRoomAtAll, () => { a });
it("aNameThatIsSoVeryLongThatItTakesUpAllOfTheLineAllByItselfAndLeavesNoRoomAtAll", () => { a }, 100);
it("aNameThatIsSoVeryLongThatItTakesUpAllOfTheLineAllByItselfAndLeavesNoRoomAtAll", () => { a }, 100, b);
it("aNameThatIsSoVeryLongThatItTakesUpAllOfTheLineAllByItselfAndLeavesNoRoomAtAll", () => a, 100);
it("aNameThatIsSoVeryLongThatItTakesUpAllOfTheLineAllByItselfAndLeavesNoRoomAtAll", (a, b) => { c }, 100);
it("aNameThatIsSoVeryLongThatItTakesUpAllOfTheLineAllByItselfAndLeavesNoRoomAtAll", (a, b) => c);
it("aNameThatIsSoVeryLongThatItTakesUpAllOfTheLineAllByItselfAndLeavesNoRoomAtAll", /* note */ () => { a });
it("aNameThatIsSoVeryLongThatItTakesUpAllOfTheLineAllByItselfAndLeavesNoRoomAtAll", async(() => { a }));
it("aNameThatIsSoVeryLongThatItTakesUpAllOfTheLineAllByItselfAndLeavesNoRoomAtAll", waitForAsync(() => { a }));
it("aNameThatIsSoVeryLongThatItTakesUpAllOfTheLineAllByItselfAndLeavesNoRoomAtAll", new inject(() => { a }));
it("aNameThatIsSoVeryLongThatItTakesUpAllOfTheLineAllByItselfAndLeavesNoRoomAtAll", other(() => { a }));
it("a", inject((theFirstRatherLongIdentifier, theSecondRatherLongIdentifier, theThirdRatherLongIdentifier) => { a }));
other("a", inject((theFirstRatherLongIdentifier, theSecondRatherLongIdentifier, theThirdRatherLongIdentifier) => { a }));
beforeAll(inject((theFirstRatherLongIdentifier, theSecondRatherLongIdentifier, theThirdRatherLongIdentifier) => { a }));
afterEach(inject((theFirstRatherLongIdentifier, theSecondRatherLongIdentifier, theThirdRatherLongIdentifier) => { a }));
afterAll(inject((theFirstRatherLongIdentifier, theSecondRatherLongIdentifier, theThirdRatherLongIdentifier) => { a }));
afterAll(other((theFirstRatherLongIdentifier, theSecondRatherLongIdentifier, theThirdRatherLongIdentifier) => { a }));
other(inject((theFirstRatherLongIdentifier, theSecondRatherLongIdentifier, theThirdRatherLongIdentifier) => { a }));
it.only.each`
a|b
${1}|${222}
${333}|${4}
`;
it.skip.each`
a|b
${1}|${222}`;
xit.each`
a|b
${1}|${222}
`;
it.other.each`
a|b
${1}|${222}
`;
it.other`
a|b
${1}|${222}
`;
it.each`
a|b
${[[1, 2], [3, 4]]}|${2}
${() => { c }}|${3}
${4}
`;
