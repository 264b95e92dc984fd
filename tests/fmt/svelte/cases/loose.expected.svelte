<!-- options: {"htmlWhitespaceSensitivity": "ignore"} -->
<span>
  <b>one</b>
  two
  <i>three</i>
  <Card />four
</span>
