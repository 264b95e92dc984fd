{#each rows as {size=1+1}}{size}{/each}
{#each rows as {list=new Set}}{list}{/each}
