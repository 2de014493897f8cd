rank: 3
hint: &hint A hint.
cases:
  - {name: files, hint: *hint, program_file: a.b, input_file: a.in, expect: {output_file: a.in}}
  - name: parts
    requires: {tape: [wrap, error], fault_on: move}
    program: [",", {repeat: 2*tape_size-1, text: ">"}, {repeat: 2, hex: 2e}]
    input: "\x7f\n" # a comment
    expect: {output_hex: 7f 7f, error: tape}
