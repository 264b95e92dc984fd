<div>
  <h1>Title here</h1>
  text
  <p>one</p>
  <p>two</p>

  <p>three</p>
  <b>bold</b>
</div>
<span> spaced </span>
<span>
  {value}
</span>
<span> {value}</span>
<div>one text</div>
<Card>
  <b>kept open</b>
</Card>
<span> </span>
<div></div>
<Card></Card>
<p>
  Some words, <em>some emphasis</em>, and
  <a href="/more">a link that is long enough</a>
  to wrap <b>twice</b> <i>over</i> before the end.
</p>
<p>
  {name} wrote a sentence that goes on for so long that it has to be wrapped around
  at some point.
</p>
<p>
  <Icon />
  Label

  {after}
</p>
<ul>
  <li>one</li>
  <li>two</li>
</ul>
<select><option>a </option><option>b</option></select>
<pre>
  kept   {value + 1}
<b
    >bold
text</b
  >  </pre>
<textarea
  >a  <b>
  {value}</textarea
>
<Input>not void</Input><Éditeur>x</Éditeur><menu.item />
<svelte:head>
  <title
    >A title of a page that is too long to fit on one line with its two tags</title
  >
</svelte:head>
<svelte:boundary></svelte:boundary>
