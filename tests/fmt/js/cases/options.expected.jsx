// options: {"printWidth": 50, "useTabs": true, "tabWidth": 4, "singleQuote": true, "jsxSingleQuote": true, "quoteProps": "consistent", "trailingComma": "es5", "bracketSpacing": false, "bracketSameLine": true, "arrowParens": "avoid", "objectWrap": "collapse", "singleAttributePerLine": true}
const keys = {'a': '1', 'b-c': x => x};
const view = (
	<a
		href='#'
		id='link'>
		text
	</a>
);
call(
	firstArgumentThatIsLong,
	[
		secondArgumentThatIsLong,
		thirdArgumentThatIsLong,
	],
	last
);
const choice = firstConditionThatIsLong
	? {
			key: 'a value that is long enough to break it',
		}
	: null;
