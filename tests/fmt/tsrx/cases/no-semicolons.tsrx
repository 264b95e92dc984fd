// options: {"semi": false}
function App() @{ let a = b; &{ a } = c; [a] = d; const less = a < b; <p>{a}</p> }
