<!-- prettier-ignore -->
<script>let   a=1</script>
<div>
<!-- prettier-ignore -->
<p   class = "kept">{a+1}</p>
<p   class = "tidied">{a+1}</p>
<!-- prettier-ignore -->
{#if   a}b{:else}  c{/if}
</div>
<!-- prettier-ignore-start -->
<b   >one</b>
{a+1}
<!-- prettier-ignore-end -->
<b   >two</b>
