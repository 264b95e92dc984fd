const guarded = isTheFirstConditionTrueForThisUser &&
  isTheSecondConditionTrueAsWell &&
  isThird && <b>a</b>;
const argued = render(
  isTheFirstConditionTrueForThisUser + isTheSecondConditionTrueAsWell +
  <b>a</b>,
);
const attribute = (
  <a
    hidden={
      isTheFirstConditionTrueForThisUser || isTheSecondConditionTrueAsWell
    }
  />
);
const nothing = (
  <p>
    {isTheFirstConditionTrueForThisUser ? (
      <b>the first of two branches</b>
    ) : null}
  </p>
);
const styled = <style>{`a { color: red }`}</style>;
const translated = (
  <fbt>
    one<b>two</b>three and some more words that fill up the line to its end
  </fbt>
);
const compared = (<a />) < b;
async function Page() {
  return (
    <a
      {...await props}
      title={await (<b>a title that is much too long for the line it is on</b>)}
    />
  );
}
const flags = [
  "🇫🇷🇩🇪🇮🇹",
  "👍🏽👍🏽👍🏽",
  "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa",
];
const quoted = <a title='say "it&apos;s"' alt="it's &quot;a&quot; 'b' 'c'" />;
