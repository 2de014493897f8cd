rank: 30
hint: A hint for the whole file.
cases:
  - name: wraps
    about: Decrementing 0 gives 255.
    level: dialect
    requires: {cell_bits: 8}
    program: "-."
    expect: {output_hex: ff}
  - name: parts
    hint: A hint of its own.
    requires: {eof: [zero, unchanged], min_cells: 10}
    program: [",", {repeat: 2, text: "+"}, {hex: "2e"}]
    input_hex: "41"
    expect: {output: C}
  - name: from-files
    program_file: corpus/next.b
    input_file: corpus/next.in
    expect: {output_file: corpus/next.out}
  - name: ring
    requires: {tape: wrap}
    program: [",", {repeat: tape_size, text: ">"}, "."]
    input: x
    expect: {output: x}
  - name: lone-bracket
    level: robust
    program: "["
    expect: {error: unbalanced}
  - name: clamps
    shares_run: false
    requires: {tape: clamp, input: real}
    program: ",<."
    input: x
    expect: {output: x}
  - name: faults-on-the-move
    requires: {tape: [error, grow], fault_on: move}
    program: "<>"
    expect: {error: tape}
  - name: shares
    shares_run: true
    program: "++."
    expect: {output_hex: "02"}
