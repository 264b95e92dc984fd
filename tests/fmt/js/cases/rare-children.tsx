x = <a>
{" "}
</a>;
x = <a>

</a>;
x = <a>{`b`}{c}</a>;
x = <a>aNameThatIsSoVeryLongThatItTakesUpMostOfTheLineAllByItself<br />bb<i>c</i>dd aNameThatIsSoVeryLongThatItTakesUpMostOfTheLineAllByItself</a>;
x = <fbt>aNameThatIsSoVeryLongThatItTakesUpMostOfTheLineAllByItself<b />dd aNameThatIsSoVeryLongThatItTakesUpMostOfTheLineAllByItself</fbt>;
x = <a>aNameThatIsSoVeryLongThatItTakesUpMostOfTheLineAllByItself é
<b>c</b>—
<b>c</b>😀
<b>c</b></a>;
x = <a<B /* note */> />;
x = <a b={aNameThatIsSoVeryLongThatItTakesUpAllOfTheLineAllByItselfAndLeavesNoRoomAtAll}>c</a>;
x = <a>{b(c ? <d /> : e)}</a>;
x = <a>{b(c && <d />)}</a>;
x = <a b={!c}>{!d}</a>;
(<a />)();
