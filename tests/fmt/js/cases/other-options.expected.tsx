// options: {"singleQuote": true, "arrowParens": "avoid", "bracketSpacing": false, "objectWrap": "collapse", "bracketSameLine": true, "singleAttributePerLine": true, "quoteProps": "consistent", "useTabs": true, "trailingComma": "none"}
((x = a => b),
	(a, b) => c,
	({a}) => b,
	(a: A) => b,
	(a?) => b,
	(/* note */ a) => b);
((x = <T,>(a) => b), (a): A => b, (a) /* note */ => b);
((x = <T extends A>(a) => b), <T, U>(a) => b);
type A = {[K in B]: C};
x = <a b={c} />;
x = (
	<a
		b
		c>
		d
	</a>
);
x = (
	<a
		b
		c // note
	>
		d
	</a>
);
x = (
	<a // note
	>
		d
	</a>
);
x = (
	<a>
		{' '}
		<b /> aNameThatIsSoVeryLongThatItTakesUpMostOfTheLineAllByItself
		aNameThatIsSoVeryLongThatItTakesUpMostOfTheLineAllByItself
	</a>
);
x = {'a': 1, 'b-c': 2, 3: 4};
x = {a: 1, b: 2};
x = {a: 1, ['b-c']: 2};
x = theFirstRatherLongIdentifier
	? theSecondRatherLongIdentifier
		? {
				theThirdRatherLongIdentifier,
				theFourthRatherLongIdentifier,
				aNameThatIsSoVeryLongThatItTakesUpMostOfTheLineAllByItself
			}
		: d
	: e;
