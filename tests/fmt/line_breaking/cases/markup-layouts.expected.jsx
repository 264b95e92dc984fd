x = <a.b c:d="e" />;
x = <a>{/* note */}</a>;
x = (
  <a>
    {
      // note
    }
  </a>
);
x = <a /* note */ />;
x = (
  <a
    /* note */ b="aNameThatIsSoVeryLongThatItTakesUpMostOfTheLineAllByItself"
  />
);
x = (
  <a b="aNameThatIsSoVeryLongThatItTakesUpAllOfTheLineAllByItselfAndLeavesNoRoomAtAll"></a>
);
x = (
  <a
    b="c
d"
  />
);
x = (
  <a
    b={
      aNameThatIsSoVeryLongThatItTakesUpAllOfTheLineAllByItselfAndLeavesNoRoomAtAll
    }
  />
);
x = (
  <a
    b

    c
  />
);
x = (
  <a></
    // note
    a
  >
);
x = <></ /* note */>;
x = </* note */></>;
x = <a></a>;
x = (
  <a>
    {b}
    {c}
  </a>
);
x = <a>{b} </a>;
x = <a>{" " /* note */}b</a>;
x = (
  <a>
    {`b`}c{`d`}
  </a>
);
x = (
  <a
    b={() => {
      c;
    }}
  >
    d
  </a>
);
x = (
  <a>
    {" "}
    <b />{" "}
  </a>
);
x = (
  <a>
    b<br />c<br />, d <b>e</b>f theFirstRatherLongIdentifier
    theSecondRatherLongIdentifier
  </a>
);
x = (
  <a>
    b
    <br />
    é
    <b />
    —
    <b />
    😀
    <b />.<b>c</b>
  </a>
);
x = (
  <a>
    theFirstRatherLongIdentifier theSecondRatherLongIdentifier .
    <br />,
    <br />
  </a>
);
x = (
  <fbt>
    b<b>c</b>d
    <b>e</b>.
    <b>f</b>
  </fbt>
);
x = (
  <a>
    b
    <c />
    <d />
  </a>
);
x = (
  <a>
    <b />

    <c />
  </a>
);
x = <a>@{b} c</a>;
x = (
  <a>
    {list.map((b) => (
      <c />
    ))}
  </a>
);
x = <a>{new B((b) => <c />)}</a>;
x = <a>{b(c(<d />))}</a>;
x = list.map((b) => <c />);
x = (
  <a
    b={/* note */ c(d)}
    e={
      {
        theFirstRatherLongIdentifier,
        theSecondRatherLongIdentifier,
        theThirdRatherLongIdentifier,
      } /* note */
    }
  />
);
x = async () => (
  <a
    b={await c(
      theFirstRatherLongIdentifier,
      theSecondRatherLongIdentifier,
      theThirdRatherLongIdentifier,
    )}
    d={
      await theFirstRatherLongIdentifier.theSecondRatherLongIdentifier
        .theThirdRatherLongIdentifier
    }
    e={await (
      <f>
        theFirstRatherLongIdentifier theSecondRatherLongIdentifier
        theThirdRatherLongIdentifier
      </f>
    )}
  />
);
x = <a {/* note */ ...b} />;
x = (
  <a>
    {/* prettier-ignore */}
    <b   c />
    {/* other */}
    <b c />
    {/* prettier-ignore */} text <b c />
  </a>
);
x =
  // prettier-ignore
  <a   b />;
x = () => (
  // note
  <a />
);
