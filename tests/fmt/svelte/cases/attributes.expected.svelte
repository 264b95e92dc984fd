<input {value} {name} {id} {title} type="text" lang="en" disabled />
<input bind:value class:active style:color class:is-open={is - open} />
<List
  let:item
  let:row={{ id }}
  on:select|once={pick}
  use:tooltip={tooltip}
  --gap="1rem"
/>
<Card
  {...$$restProps}
  {@attach focus(true)}
  class="  kept   as is "
  label={"a"}
/>
<div
  class="  row wide {active ? 'on' : 'off'}   last"
  style="a:b;  c:d"
  data-pair="{a}{b}"
></div>
<div
  class="one
   two"
></div>
<input
  bind:value={
    () => aRatherLongNameForTheValue,
    (next) => (aRatherLongNameForTheValue = next.trim())
  }
/>
<svelte:element this={tag} class="a  b" role={"note"} />
<svelte:component this={icons[name]} size={2}></svelte:component>
<svelte:window on:resize={measure} />
<button
  // first
  type="button"
  /* inline */ disabled
  /* apart */

  name="go" // last
>
  Go
</button>
<button
  type="button"
  /* below */
>
  Go
</button>
