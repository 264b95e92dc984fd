function App() @{
<>
<p>mail me@example.org or see https://example.org/a, where 1 < 2 and 3 > 2</p>
<p>this line of text is just long enough for the at sign to come at its very end @ {time}</p>
<pre>
 kept
   as it is {  here  }
</pre>
<p>before @if (a) { <b/> } after</p>
</> }
function Value() @{ (<NotOutput/>); <p/> }
function plain() { <p/> }

function SignBeforeSpace() @{ <p><b/><i/>@ </p> }
