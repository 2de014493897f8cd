# What ',' does at the end of input, under each of the three rules.
# Some cases put Z and N on the tape, and print Z if the cell under test is zero, otherwise N.
hint: The same rule must hold for every read at the end of input, not only the first.
cases:
  - name: last-byte-is-data
    about: The last byte of input arrives like any other.
    hint: The end of input is reported one byte early.
    program: ",.,."
    input: "AB"
    expect: {output: "AB"}

  - name: program-goes-on
    about: The end of input does not end the program.
    hint: Reading at the end of input raises an error or exits.
    level: dialect
    requires: {eof: [unchanged, zero, minus-one], min_cells: 2}
    program: ",>,,,<."
    input: "A"
    expect: {output: "A"}

  - name: neighbours-are-kept
    about: A read at the end of input touches no other cell.
    hint: The end-of-input value is stored with a write that is wider than the cell.
    level: dialect
    requires: {eof: [unchanged, zero, minus-one], min_cells: 3}
    program: ",>>,<,<.>>."
    input: "AB"
    expect: {output: "AB"}

  - name: unchanged-on-empty-input
    about: With no input at all, the cell keeps its value.
    level: dialect
    requires: {eof: unchanged}
    program: [{repeat: 65, text: "+"}, ",."]
    expect: {output: "A"}

  - name: unchanged-after-input
    about: Once input runs out, the cell keeps its own value, not the last byte read.
    hint: A read buffer that still holds the previous byte is copied to the cell.
    level: dialect
    requires: {eof: unchanged}
    program: ",+,."
    input: "A"
    expect: {output: "B"}

  - name: unchanged-every-time
    about: Every read past the end leaves the cell alone.
    level: dialect
    requires: {eof: unchanged}
    program: ",,+.,+.,+."
    input: "A"
    expect: {output: "BCD"}

  - name: unchanged-keeps-a-store
    about: A value that is set just before a read is not a dead store.
    hint: The optimizer assumes that ',' always overwrites the cell.
    level: dialect
    requires: {eof: unchanged}
    program: [",[-]", {repeat: 66, text: "+"}, ",."]
    input: "A"
    expect: {output: "B"}

  - name: unchanged-keeps-a-clear
    about: A clear just before a read is not a dead store.
    hint: The optimizer assumes that ',' always overwrites the cell.
    level: dialect
    requires: {eof: unchanged}
    program: [",[-],", {repeat: 48, text: "+"}, "."]
    input: "A"
    expect: {output: "0"}

  - name: unchanged-keeps-a-wide-cell
    about: A read past the end keeps the high bits too.
    hint: The cell makes a round trip through a byte.
    level: dialect
    requires: {eof: unchanged, cell_bits: [16, 32, 64], min_cells: 4}
    program: [">>,>,<<<", {repeat: 256, text: "+"}, ",[>]>>."]
    input: "ZN"
    expect: {output: "N"}

  - name: cat-clearing-first
    about: A copy loop that clears the cell before each read stops at the end.
    level: dialect
    requires: {eof: [unchanged, zero]}
    program: ",[.[-],]"
    input: "copy"
    expect: {output: "copy"}

  - name: zero-on-empty-input
    about: With no input at all, the cell becomes 0.
    level: dialect
    requires: {eof: zero}
    program: ["+++,", {repeat: 48, text: "+"}, "."]
    expect: {output: "0"}

  - name: zero-after-input
    about: Once input runs out, the cell becomes 0.
    level: dialect
    requires: {eof: zero}
    program: [",.,", {repeat: 48, text: "+"}, "."]
    input: "A"
    expect: {output: "A0"}

  - name: zero-every-time
    about: Every read past the end stores 0.
    level: dialect
    requires: {eof: zero}
    program: [",,+,++,", {repeat: 48, text: "+"}, "."]
    input: "A"
    expect: {output: "0"}

  - name: zero-clears-a-wide-cell
    about: A read past the end clears the high bits too.
    hint: Only the low byte of the cell is stored.
    level: dialect
    requires: {eof: zero, cell_bits: [16, 32, 64], min_cells: 4}
    program: [">>,>,<<<", {repeat: 257, text: "+"}, ",[>]>>."]
    input: "ZN"
    expect: {output: "Z"}

  - name: cat-until-zero
    about: The plain copy loop stops at the end.
    level: dialect
    requires: {eof: zero}
    program: ",[.,]"
    input: "copy"
    expect: {output: "copy"}

  - name: minus-one-on-empty-input
    about: With no input at all, the cell becomes minus one.
    level: dialect
    requires: {eof: minus-one}
    program: ["+++,+", {repeat: 48, text: "+"}, "."]
    expect: {output: "0"}

  - name: minus-one-after-input
    about: Once input runs out, the cell becomes minus one.
    level: dialect
    requires: {eof: minus-one}
    program: [",.,+", {repeat: 48, text: "+"}, "."]
    input: "A"
    expect: {output: "A0"}

  - name: minus-one-every-time
    about: Every read past the end stores minus one.
    level: dialect
    requires: {eof: minus-one}
    program: [",,++,+++,+", {repeat: 48, text: "+"}, "."]
    input: "A"
    expect: {output: "0"}

  - name: minus-one-equals-zero-less-one
    about: The end-of-input value is the same as a decremented 0.
    hint: A wide cell gets 255, or a narrow one gets a value that is out of its range.
    level: dialect
    requires: {eof: minus-one, min_cells: 4}
    program: ">>,>,<<<,+[>]>>."
    input: "ZN"
    expect: {output: "Z"}

  - name: minus-one-is-255
    about: In 8 bits, minus one is written as byte 255.
    level: dialect
    requires: {eof: minus-one, cell_bits: 8}
    program: ",."
    expect: {output_hex: "ff"}

  - name: eof-fills-a-wide-cell
    about: Minus one sets every bit of a wide cell, so adding 1 gives 0.
    hint: The end of input is stored as 255 whatever the cell's width.
    level: dialect
    requires: {eof: minus-one, cell_bits: [16, 32, 64]}
    program: ",+[.[-]]+."
    expect: {output_hex: "01"}

  - name: byte-255-is-not-minus-one
    about: In a wide cell, byte 255 differs from the end of input.
    hint: Input bytes are sign-extended.
    level: dialect
    requires: {eof: minus-one, cell_bits: [16, 32, 64], min_cells: 4}
    program: ">>,>,<<<,+[>]>>."
    input_hex: "5a4eff"
    expect: {output: "N"}

  - name: cat-until-minus-one
    about: The copy loop that adds 1 before its test stops at the end.
    level: dialect
    requires: {eof: minus-one}
    program: ",+[-.,+]"
    input: "copy"
    expect: {output: "copy"}
