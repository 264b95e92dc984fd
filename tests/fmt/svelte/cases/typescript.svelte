<script lang="ts" generics="Row extends {id:string}">let {rows}:{rows:Row[]}=$props();const same=<T>(a:T)=>a</script>
{#each rows as Row[] as row:Row,index (row.id as string)}
{@const id=row.id!}
{@const typed:string=id}
<button onclick={(event:MouseEvent)=>pick(event as Event)}>{size!/2}</button>
{/each}
{#each rows as row: Pair<A, B>}{row}{/each}
{#await load() then {rows}:Page}{rows}{/await}
{#snippet cell<T>(value:T,title?:string)}{value}{/snippet}
