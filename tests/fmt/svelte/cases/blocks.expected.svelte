{#if cart.length > 0}
  <p>Ready</p>
{:else if loading}
  Wait
{:else}Empty{/if}
{#if aVeryLongConditionThatGoesOnAndOn && anotherVeryLongConditionThatGoesOn && yetAnother}x{/if}
{#if orders.length > 0 && !showsArchived && !archived.some((order) => order.name === query
        .trim()
        .toLowerCase())}x{/if}
{#each orders as order, index (order.id)}
  {order.name}
{:else}
  None
{/each}
{#each { length: 3 }, row}{row}{/each}
{#each rows(2)}-{/each}
{#each people as { name, address: { city }, title = 'none', tags = [1, 2], ...rest }}{name}{/each}
{#each pairs as [, second]}{second}{/each}
{#each table.as as as}{as}{/each}
{#key step}
  <Panel />
{/key}
{#key empty}

{/key}
{#await load()}
  Loading
{:then { rows }}
  {rows}
{:catch problem}
  {problem}
{/await}
{#await fetch(url).then(read) then text}
  {text}
{/await}
{#await saving}Saving{/await}
{#await saving catch}{/await}
{#await saving}{/await}
{#await ping} a {:then} b {/await}
{#snippet row({ id, label }, selected = false)}
  <td>{label}</td>
{/snippet}
{#snippet cell({
  aRatherLongPropertyName,
  anotherRatherLongPropertyName,
  nested: { yetAnother },
})}x{/snippet}
{#if /^[}/]+$/.test(path)} root {/if}
