export function App({ Tag, parts, input, rest, id }) @{
  <>
    <{Tag} {id} {...rest}>dynamic</{Tag}>
    <{parts.rule} />
    <input ref={input} />
    <br
      ref={(node) => {
        input.current = node;
      }}
    />
  </>
}
