other.global`a{b:c}`; css.other`a{b:c}`; Other.other`a{b:c}`; a.b.extend`a{b:c}`;
styled.a.attrs(b)`c:d`; Other.extend`a:b`;
x = <style other>{`a{b:c}`}</style>;
x = <other jsx>{`a{b:c}`}</other>;
x = <style jsx>{`a{b:c}`}</style>;
x = { styles: [`a{b:c}`] };
Component({ styles: [`a{b:c}`] });
@Other({ styles: [`a{b:c}`] }) class A {}
@Component({ other: [`a{b:c}`] }) class B {}
@Component({ styles: [`a{b:c}`] }) class C {}
graphql(schema, `{a}`); other(schema, `{a}`); new graphql(schema, `{a}`);
/* GraphQL */ `{a}`;
x = /* GraphQL */ a + `{b}`;
gql`
${a}

{b}

${c}
${d}

`;
gql`{a} # b ${c}`;
gql`{a} # b`;
markdown`
*a*
`;
x = html` <a></a>`;
x = html`<a></a> `;
call(css`a:b`);
call(html`<a>some words that run on for long enough to reach well past the end of the line</a>`);
x = html`<a>$b \${c}</a>`;
x = /** @satisfies {A} */ (a), /** @typedef {A} */ (b), /* @type {A} */ (c), /** type */ (d);
x = [1.0e10, 1e+00, 1e-01, 1_0.0, 0XAB, 1.50, 5., .5, 1e0_1];
x = { "1.5": a, "1": b };
x = { "01": a };
x = { "1.50": a };
x = { "0.0000001": a };
x = { "0.5": a };
x = { "1.2.3": a };
x = { "1.": a };
x = { "9007199254740993": a };
x = { "1a": b };
x = { "𐊧": a };
function f() { 'a"b'; "c'd"; 'e' }
x = <a b='&apos;' c="&amp;'" />;
/**
 * a  
 *  
 */
b;
/*
 * a  
 */
b;
