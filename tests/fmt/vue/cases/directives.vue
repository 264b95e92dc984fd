<template>
<Row :a="b+1" .c="d?e:f" v-bind:g.camel='"h"' v-bind="{...i,'j':1,'2':k}" :[l]="m=1" v-if="n&&(o||p)" v-focus.now="q,r" :s=t+u v-else />
<Row @a="open" @b="open;" @c="open();" @d="count=1;" @e="a++;b++" v-on:f="e=>go(e)" @g="if(a){b();}" @h="  /* later */ " @i="list[0].go;" />
<Row #a="{row,index=0}" v-slot:b="{a:{b}}" slot-scope="first,second" #[`c.d`]="e" v-slot="{f}" />
<Row v-for="(a,b,c) of d" /><Row v-for="(a) in 10" /><Row v-for="{a,b}  in c.d( )" /><Row v-for="a,b in c" /><Row v-for="(,b) in c" /><Row v-for="a  in" />
<Row :a="b c" :b="d as e" :c="'&quot;'+f" :d="g &amp;&amp; h" :e="" class=" a  b " style="color:red" title="{{a+b}}" onclick="go( )" />
<Row v-if="theFirstConditionThatMustHold && theSecondConditionThatMustHold && theThirdConditionThatMustHold"
v-show="theFirstMaskOfAllTheBits | theSecondMaskOfAllTheBits | theThirdMaskOfAllTheBits | aFourthOne"
:a="theValueThatIsToBeShown | theFirstFilterOfTheValue(1) | theSecondFilterOfTheValue | aThirdOne"
:b="{theFirstKeyOfTheObject:1,theSecondKeyOfTheObject:2,theThirdKeyOfTheObject:3,theLast:4}"
:c="[theFirstItemOfTheArray,theSecondItemOfTheArray,theThirdItemOfTheArray,theLastItemOfIt]"
:d="`a template that is too long for its line stays beside the quotes, as a string does ${too}`"
v-text="'a string that is too long for its line leaves the quotes of any other directive, though'"
v-for="(theItemOfTheLoopThatIsShown,theKeyOfTheLoopThatIsShown,theIndexOfTheLoop) in theItems"
#default="{theFirstPropertyOfTheSlot,theSecondPropertyOfTheSlot,theThirdPropertyOfTheSlot}"
:e="a // why
" />
<!-- prettier-ignore -->
<Row   :a="b+c">{{d+e}}</Row>
<!-- prettier-ignore-attribute :a -->
<Row :a="b+c" :d="e+f" />
</template>
