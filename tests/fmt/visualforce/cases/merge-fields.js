// options: {"dialect": "vfel"}
var operators = {! (b=1&&c<>2)||NOT d>=-3^2&"x" }, literals = {!IF( tRuE,Null,1.5 )}
var selected = {! m[ 'k' ].b+$Label.ns:c#d }, map = {! URLFOR($Action.A.New,null,[id=b.Id,retURL="/"]) }
var long = {!IF(ISBLANK(aFieldWithAVeryLongName), anotherFieldWithAVeryLongName, /* else */ theFallback)}
row.{!field} = init_{!id}(({!amount}), - {!offset}, {'{!key}':'{! a }'})
{!statements}
const text = `${ !hidden } {! name }`, view = <a b={ !c } d="{!e}">{! IF(f, 'a  b', '') }</a>
