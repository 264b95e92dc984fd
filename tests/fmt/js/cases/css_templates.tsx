const Card=styled.div`color:RED;margin:${gap}px -${gap}px;
${raised}

${({quiet})=>quiet&&css`opacity:.50;`}
  ${Title}:hover &,${Icon}{top:0}
${side}:   ${size};
&:not(${Icon})>b,.${name}   i{transition:color ${time},top 1s;width:calc(${a}px*2 + ${b}/2)}
[data-id=${id}]   b{top:0}
@media (min-width:${wide}px){${stacked};}
background:url(${folder}/a.png);content:'\\201C ${mark}';top:${top}!important;// why
${last}
/* trailing */`;
styled(Card)<Props>`top:0`;styled.a.attrs({})`top:0`;styled(Card).withConfig({})`top:0`;
Card.extend`top:0`;css.global`a{top:0}`;css.resolve`a{top:0}`;css` `;
use(css`top:0`);use(first,css`top:0`);const later=()=>css`top:0`;
<style jsx>{`a{top:0}`}</style>;
<p css={`top:0`} title={`top:0`}><style>{`a{top:0}`}</style></p>;
@Component({styles:[`a{top:0}`]})class One{}
@Component({styles:`a{top:0}`})export class Two{}
// These stay as they are.
keyframes`from{top:0}`;card.extend`top:0`;styled.a.b`top:0`;configure({styles:`a{top:0}`});
css`a{top:0`;css`margin-${side}:0`;
