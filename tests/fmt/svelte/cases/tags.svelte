{@html  marked( text )}
{@render  children ?. ( )}
{@debug}
{@debug first,second}
{#each lines as line}
{@const {price,amount}=line}
{@const label=amount>1?`${amount} items in this rather long line of text`:'a single item'}
{const total=price*amount;}
{let low=0,high=9}
{letter}{constant}
{/each}
<p>{count=0} {first,second} {'}'} {`${{a:'}'}.a}`} {width/2} {a++/2}</p>
<p>{firstOperandOfTheExpression+secondOperandOfTheExpression+thirdOperandOfTheExpression}</p>
<p>{/* why */ value}</p>
