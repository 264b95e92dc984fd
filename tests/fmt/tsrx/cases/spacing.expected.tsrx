function Breaks() @{
  <p>
    This is a
    <b>bold</b>
    .
    {count}
    x
  </p>
}
function NoBreaks() @{
  <p>
    a line<br />another<br />
    {count}px@if (more) {
      <i />
    }and/* why */<b>then</b>
  </p>
}
function LongAndJoined() @{
  <p>
    the first words of this paragraph nearly fill up a whole line <b>before</b>,
    and on
  </p>
}
function OneLine() @{
  <>
    <button id="go" onClick={go}>Go</button>
    <button id="go" onClick={go}>{label}</button>
    <p>Hello, <b>{name}</b>!</p>
    <li>
      <a href="/">only an element</a>
    </li>
    <a href="/">
      stays apart from its tags
    </a>
    <button
      id="go"
      onClick={go}
      class="a class that makes the tag too long for one line"
    >Go</button>
    <p class="note">
      a text that was on one line, but is much too long to stay on that line
    </p>
  </>
}
function Spaces() @{
  <>
    <p>{first}{" "}{last}</p>
    <p>{first} {last}</p>
    <p>word {last}</p>
    <p>
      <b />{" "}
      <i />
    </p>
  </>
}
