<svelte:options preserveWhitespace />
<span>a text that is too long to stay on one line together with both of its tags</span>
