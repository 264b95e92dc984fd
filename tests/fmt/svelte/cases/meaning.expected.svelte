<div class="{names}" title='say "hi"'></div>
<div>
  <p>block</p>
  then <b>bold</b>
</div>
<pre> </pre>
<pre>{#if a} one
{/if}</pre>
<p class="whitespace-pre-wrap">
  two   spaces
and {a}  {b}<b>c</b>
</p>
{value // why
}
<div><script type="text/plain">  data </script></div>
a <style></style>b
