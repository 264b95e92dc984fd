x = [/* nothing */];
x = [a,

b];
x = [theFirstRatherLongIdentifier,

theSecondRatherLongIdentifier, (theThirdRatherLongIdentifier)
,

theFourthRatherLongIdentifier, ,

c];
[theFirstRatherLongIdentifier, theSecondRatherLongIdentifier, ...theThirdRatherLongIdentifier] = x;
x = [1, 2,

3, 4];
x = [1, 2,
// own line
3, 4];
x = [1, // beside
2, 3];
x = [1, 2 /* block */, 3, 100000000000, 100000000000, 100000000000, 100000000000, 100000000000];
x = [1, 2, 3
// last
];
x = [-(/* note */ 1), 2, 100000000000, 100000000000, 100000000000, 100000000000, 100000000000];
x = [~1, 2, 100000000000, 100000000000, 100000000000, 100000000000, 100000000000, 1000];
x = [-a, 2, 100000000000, 100000000000, 100000000000, 100000000000, 100000000000, 1000];
x = [[1, 2]];
x = [[1, 2], { a, b }];
x = [[1, 2], [3]];
x = [a(b, c), d(e, f)];
x = [`${a}${b}`, `${c}${d}`];
