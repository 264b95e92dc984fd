<!-- #region style -->
<style lang="scss">$gap:1px;p{margin:$gap}</style>
<!-- #endregion -->
<p>first</p>
<!-- stays -->

<!-- about the options -->
<svelte:options runes={ true }/>
<p>{second}</p>

<!-- one -->

<!-- two -->
<script>let second=/** @type {string} */ (load({"1":1,"a":2}))</script>
<script module>export const shared=1</script>
<svelte:head><script type="application/ld+json">{"a":1}</script><script>
</script></svelte:head>
