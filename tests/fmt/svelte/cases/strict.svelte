<!-- options: {"htmlWhitespaceSensitivity": "strict", "bracketSameLine": true, "printWidth": 30} -->
<div class="both">hugs on both of its sides</div>, then
<div class="start">hugs only at its start </div>
<div class="end"> hugs only at its end</div>
<span class="a-long-name-for-a-class"></span>
<br class="a-long-name-for-a-class">
