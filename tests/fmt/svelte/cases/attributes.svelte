<input value={value} name="{name}" {  id  } title={(title)} type=text lang='en' disabled>
<input bind:value={value} class:active={active} style:color="{color}" class:is-open={is-open}>
<List let:item={item} let:row={{id}} on:select|once={pick} use:tooltip={tooltip} --gap="1rem"/>
<Card {...$$restProps} {@attach focus( true )} class="  kept   as is " label={"a"} />
<div class="  row   wide {active?"on":"off"}   last  " style="a:b;  c:d" data-pair={a}{b}></div>
<div class="one   
   two"></div>
<input bind:value={()=>aRatherLongNameForTheValue,(next)=>aRatherLongNameForTheValue=next.trim()}>
<svelte:element class="a  b" this={tag} role={"note"}/>
<svelte:component size={2} this={icons[name]}></svelte:component>
<svelte:window on:resize={measure}></svelte:window>
<button
// first
type="button" /* inline */ disabled

/* apart */

name="go" // last
>Go</button>
<button type="button"
/* below */
>Go</button>
