# Programs that look like an idiom and are not, or are one with a twist.
# Most values come from input, so that they cannot be worked out at compile time.
# A run of 48 '-' turns a digit into its value, and a run of 48 '+' turns it back.
rank: 50
hint: An optimization changed what the program does; switch the passes off one at a time.
shares_run: true
cases:
  - name: clear
    about: "'[-]' leaves 0."
    hint: &clear A clear loop is recognized too eagerly, or is merged wrongly with what is around it.
    program: [",[-]", {repeat: 48, text: "+"}, "."]
    input: "A"
    expect: {output: "0"}

  - name: clear-then-add
    about: Additions after a clear count, and those before it do not.
    hint: *clear
    program: [",+++[-]++", {repeat: 48, text: "+"}, "."]
    input: "A"
    expect: {output: "2"}

  - name: loop-after-loop-elsewhere
    about: A loop right after another runs if the pointer moved in between.
    hint: &loop-after-loop-elsewhere A loop is removed as dead after another loop, although the pointer or the cell has changed since.
    requires: {min_cells: 2}
    program: ",>,[-]<[.[-]]"
    input: "AB"
    expect: {output: "A"}

  - name: scan-right
    about: "'[>]' stops on the first zero."
    hint: &scan-right A scan must test the cell that it starts on, then only the cells at its stride, and stop on the first zero.
    requires: {min_cells: 5}
    program: ",>,>,>>,<<<<[>]<."
    input: "ABCD"
    expect: {output: "C"}

  - name: scan-left
    about: "'[<]' stops on the nearest zero."
    hint: *scan-right
    requires: {min_cells: 6}
    program: ">,>>,>,>,[<]>."
    input: "ABCD"
    expect: {output: "B"}

  - name: scan-from-zero
    about: A scan that starts on a zero does not move.
    hint: A scan moves before it tests the cell that it starts on.
    requires: {min_cells: 3}
    program: ",>>,<[>]<.>[<]>."
    input: "AB"
    expect: {output: "AB"}

  - name: scan-by-two
    about: "'[>>]' passes the zeros between its steps."
    hint: &scan-by-two A scan with a stride also stops on the cells in between, or uses the wrong stride.
    requires: {min_cells: 7}
    program: ",>>,>>,<<<<[>>]<<."
    input: "ABC"
    expect: {output: "C"}

  - name: body-ends-by-clearing-another-cell
    about: A clear of a different cell does not end the loop.
    hint: &body-ends-by-clearing-another-cell A loop is turned into an 'if' although it can repeat, or its branch is merged wrongly.
    requires: {min_cells: 3}
    program: [",>,", {repeat: 48, text: "-"}, "[-<.>>+[-]<]"]
    input: "A3"
    expect: {output: "AAA"}

  - name: clear-only-one-cell
    about: A clear leaves its neighbours alone.
    hint: *clear
    requires: {min_cells: 3}
    program: ",>,>,<[-]<.>>."
    input: "ABC"
    expect: {output: "AC"}

  - name: clears-in-a-row
    about: Three clears side by side clear exactly three cells.
    hint: &clears-in-a-row Clears of neighbouring cells are merged into one block with the wrong start or length.
    requires: {min_cells: 5}
    program:
      - ",>,>,>,>,<<<[-]>[-]>[-]<<<."
      - {repeat: 3, text: ">++++++++++++++++++++++++++++++++++++++++++++++++."}
      - ">."
    input: "ABCDE"
    expect: {output: "A000E"}

  - name: clears-leftwards
    about: Clears in a row may go left.
    hint: *clears-in-a-row
    program: [",>,>,>,<[-]<[-]<.>", {repeat: 48, text: "+"}, ".>", {repeat: 48, text: "+"}, ".>."]
    input: "ABCD"
    expect: {output: "A00D"}

  - name: clears-with-a-gap
    about: A cell between two cleared cells is kept.
    hint: *clears-in-a-row
    program: ",>,>,<<[-]>>[-]<."
    input: "ABC"
    expect: {output: "B"}

  - name: clears-end-the-program
    about: A program may end on clears and a move.
    hint: *clears-in-a-row
    shares_run: false
    program: ",.>[-]>[-]>"
    input: "A"
    expect: {output: "A"}

  - name: clear-in-three-commands
    about: "'[-+-]' clears."
    hint: *clear
    program: [",[-+-]", {repeat: 48, text: "+"}, "."]
    input: "A"
    expect: {output: "0"}

  - name: clear-by-twos
    about: An even cell that falls by 2 reaches zero.
    hint: *clear
    program: [",[--]", {repeat: 48, text: "+"}, "."]
    input: "B"
    expect: {output: "0"}

  - name: set-twice
    about: The second of two stores wins.
    hint: *clear
    program: [",[-]+++[-]", {repeat: 66, text: "+"}, "."]
    input: "A"
    expect: {output: "B"}

  - name: print-then-clear
    about: A value that is printed is used, even if a clear or a read comes next.
    hint: A store is dropped as dead although a '.' reads the cell.
    program: ",+.[-]++.,."
    input: "AZ"
    expect: {output: "B\x02Z"}

  - name: set-below-zero
    about: "'[-]--' leaves minus 2."
    hint: *clear
    level: dialect
    program: [",>,<[-]-->[-<+>]<."]
    input: "xC"
    expect: {output: "A"}

  - name: countdown-with-output
    about: "'[.-]' is not a clear."
    hint: &countdown-with-output A loop that writes or reads is taken for a multiply loop or a clear.
    program:
      - ","
      - {repeat: 48, text: "-"}
      - "["
      - {repeat: 48, text: "+"}
      - "."
      - {repeat: 49, text: "-"}
      - "]"
    input: "3"
    expect: {output: "321"}

  - name: clear-upwards
    about: "'[+]' leaves 0."
    hint: *clear
    level: dialect
    requires: {cell_bits: 8}
    program: [",[+]", {repeat: 48, text: "+"}, "."]
    input: "A"
    expect: {output: "0"}

  - name: even-step-never-clears
    about: "'[--]' on an odd cell steps over zero for ever."
    hint: Any loop that only changes its own cell is taken for a clear.
    level: dialect
    requires: {cell_bits: 8}
    program: ",[--]."
    input: "A"
    expect: {output: "", error: timeout}

  - name: move-adds
    about: A move loop adds to its target instead of replacing it.
    hint: &move-adds A multiply loop must add counter times factor to each target, and leave the counter at 0.
    requires: {min_cells: 2}
    program: [",>,", {repeat: 48, text: "-"}, "[-<+>]<."]
    input: "A3"
    expect: {output: "D"}

  - name: move-clears-the-counter
    about: A move loop leaves 0 behind.
    hint: *move-adds
    requires: {min_cells: 2}
    program: [",[->+<]", {repeat: 48, text: "+"}, "."]
    input: "A"
    expect: {output: "0"}

  - name: move-subtracts
    about: A loop can subtract its counter from a target.
    hint: *move-adds
    requires: {min_cells: 2}
    program: ",>,[-<->]<."
    input: "z!"
    expect: {output: "Y"}

  - name: decrement-last
    about: The counter may be decremented at the end of the body.
    hint: *move-adds
    requires: {min_cells: 2}
    program: ",[>++<-]>."
    input: "!"
    expect: {output: "B"}

  - name: decrement-in-the-middle
    about: The counter may be decremented between targets.
    hint: *move-adds
    requires: {min_cells: 3}
    program: ">,[<+>->++<]<.>>."
    input: "!"
    expect: {output: "!B"}

  - name: factors-differ
    about: Each target has its own factor.
    hint: *move-adds
    requires: {min_cells: 4}
    program: ",[->+>++>+++<<<]>.>.>."
    input: "!"
    expect: {output: "!Bc"}

  - name: target-visited-twice
    about: Two visits to one target add up.
    hint: A second visit to a target replaces its factor instead of adding to it.
    requires: {min_cells: 3}
    program: ",[->+>+<++<]>.>."
    input: "!"
    expect: {output: "c!"}

  - name: target-changes-cancel
    about: A target that gains and loses the same is unchanged.
    hint: *move-adds
    requires: {min_cells: 3}
    program: ",>,[-<+>>+<<->]<."
    input: "A!"
    expect: {output: "A"}

  - name: counter-visited-twice
    about: Two changes to the counter add up to its step.
    hint: &counter-visited-twice Only one of the changes to the counter is taken for its step.
    requires: {min_cells: 2}
    program: ",[+>+<--]>."
    input: "A"
    expect: {output: "A"}

  - name: zero-counter
    about: A multiply loop on 0 changes nothing.
    hint: *move-adds
    requires: {min_cells: 2}
    program: [",>,", {repeat: 48, text: "-"}, "[-<+++>]<."]
    input: "A0"
    expect: {output: "A"}

  - name: counter-is-reused
    about: The counter is 0 after the loop, and can count again.
    hint: *move-adds
    program: ",[->+<]+++[->+<]>."
    input: "A"
    expect: {output: "D"}

  - name: chain-of-moves
    about: A value that is moved three times arrives whole.
    hint: &chain-of-moves A value is read after it was overwritten, or changes to cells are reordered.
    program: ",[->+<]>[->+<]>[->+<]>."
    input: "A"
    expect: {output: "A"}

  - name: target-is-changed-before-and-after
    about: Additions to a target on both sides of the loop are kept.
    hint: *chain-of-moves
    program: ">+<,[->+<]>+."
    input: "A"
    expect: {output: "C"}

  - name: target-is-cleared-after
    about: A target that is cleared after the loop stays clear, and the other keeps its sum.
    hint: *chain-of-moves
    program: [",[->+>+<<]>[-]", {repeat: 48, text: "+"}, ".>."]
    input: "A"
    expect: {output: "0A"}

  - name: twenty-targets
    about: A multiply loop may have 20 targets.
    hint: The list of targets has a fixed size, or registers run out.
    requires: {min_cells: 21}
    program:
      - ",[-"
      - {repeat: 20, text: ">+"}
      - {repeat: 20, text: "<"}
      - "]"
      - {repeat: 20, text: ">."}
    input: "A"
    expect: {output: [{repeat: 20, text: "A"}]}

  - name: step-of-two
    about: A counter of 96 that falls by 2 gives 48 turns.
    hint: &step-of-two A multiply loop is assumed to lower its counter by exactly 1.
    requires: {min_cells: 2}
    program: ",[-->+<]>."
    input: "`"
    expect: {output: "0"}

  - name: step-of-three
    about: A counter of 99 that falls by 3 gives 33 turns.
    hint: *step-of-two
    requires: {min_cells: 2}
    program: ",[--->++<]>."
    input: "c"
    expect: {output: "B"}

  - name: step-of-four
    about: A counter that falls by 4 runs a quarter as often.
    hint: *step-of-two
    program: ",[---->+++<]>."
    input: "X"
    expect: {output: "B"}

  - name: step-in-two-parts
    about: A counter that falls at both ends of the body falls by 2.
    hint: *counter-visited-twice
    program: ",[->+<-]>."
    input: "`"
    expect: {output: "0"}

  - name: counter-never-changes
    about: A loop that leaves its counter alone may still be skipped.
    hint: The number of turns is found by dividing by a step of 0.
    program: [",>,", {repeat: 48, text: "-"}, "[<+>]+-<."]
    input: "A0"
    expect: {output: "A"}

  - name: step-of-three-wraps
    about: From 1, a counter that falls by 3 passes zero until it lands on it, after 171 turns.
    hint: &step-of-three-wraps The number of turns is found by division, but the counter may wrap on its way to zero.
    level: dialect
    requires: {cell_bits: 8}
    program: [",", {repeat: 48, text: "-"}, "[--->+<]>", {repeat: 106, text: "-"}, "."]
    input: "1"
    expect: {output: "A"}

  - name: step-of-six-wraps
    about: From 4, a counter that falls by 6 reaches zero after 86 turns.
    hint: *step-of-three-wraps
    level: dialect
    requires: {cell_bits: 8}
    program: [",", {repeat: 48, text: "-"}, "[------>+<]>."]
    input: "4"
    expect: {output: "V"}

  - name: step-of-seven-wraps-at-16-bits
    about: From 5, a counter that falls by 7 reaches zero after 9,363 turns.
    hint: *step-of-three-wraps
    level: dialect
    requires: {cell_bits: 16, min_cells: 4}
    program:
      [">>,>,<<<", ">,", {repeat: 48, text: "-"}, "[-------<+>]<", {repeat: 9363, text: "-"},
       "[>]+>>."]
    input: "ZN5"
    expect: {output: "Z"}

  - name: counter-rises
    about: A rising counter runs 256 minus its value times.
    hint: *step-of-two
    level: dialect
    requires: {cell_bits: 8}
    program: [",[+>+<]>", {repeat: 125, text: "-"}, "."]
    input: "A"
    expect: {output: "B"}

  - name: step-of-two-wraps
    about: A counter of 126 that rises by 2 reaches zero after 65 turns.
    hint: *step-of-two
    level: dialect
    requires: {cell_bits: 8, min_cells: 2}
    program: ",[++>+<]>."
    input: "~"
    expect: {output: "A"}

  - name: negative-counter-rises-by-three
    about: A counter of minus 99 that rises by 3 gives 33 turns at any width.
    hint: *step-of-two
    level: dialect
    requires: {min_cells: 2}
    program: ",[->-<]>[+++<++>]<."
    input: "c"
    expect: {output: "B"}

  - name: multiply-with-output
    about: Output inside a multiply loop shows each partial sum.
    hint: *countdown-with-output
    requires: {min_cells: 2}
    program: [",>,", {repeat: 48, text: "-"}, "[-<+.>]"]
    input: "A3"
    expect: {output: "BCD"}

  - name: multiply-with-input
    about: Input inside a counted loop is read on each turn.
    hint: *countdown-with-output
    requires: {min_cells: 2}
    program: [",", {repeat: 48, text: "-"}, "[->,<]>."]
    input: "3abcd"
    expect: {output: "c"}

  - name: counter-is-read-again
    about: A loop that reads into its counter ends when the input says so.
    hint: *countdown-with-output
    requires: {min_cells: 2}
    program: [",>,", {repeat: 48, text: "-"}, "[<+>,", {repeat: 48, text: "-"}, "]<."]
    input: "A5170"
    expect: {output: "D"}

  - name: set-inside-a-loop
    about: A cell that is set on each turn ends with that value, not a multiple.
    hint: A loop with I/O, an inner loop or a net move is not a plain multiply loop.
    requires: {min_cells: 2}
    program: [",", {repeat: 48, text: "-"}, "[->[-]++<]>", {repeat: 48, text: "+"}, "."]
    input: "3"
    expect: {output: "2"}

  - name: set-inside-a-skipped-loop
    about: A loop that does not run sets nothing.
    hint: A loop is replaced by straight code that also runs when the counter is zero.
    requires: {min_cells: 2}
    program: [",>,", {repeat: 48, text: "-"}, "[-<[-]>]<."]
    input: "A0"
    expect: {output: "A"}

  - name: unbalanced-lookalike
    about: A loop that ends one cell further on is not a multiply loop.
    hint: A loop that moves the pointer by a net amount is taken for a multiply loop.
    requires: {min_cells: 8}
    program:
      - "+>+>+<<[->>>>+<<<]>"
      - {repeat: 48, text: "+"}
      - ".>"
      - {repeat: 48, text: "+"}
      - ".>"
      - {repeat: 48, text: "+"}
      - ".>"
      - {repeat: 48, text: "+"}
      - "."
    expect: {output: "1110"}

  - name: product
    about: Nested loops multiply 7 by 9.
    hint: &product The closed form of a nested loop holds only if every turn starts from the same kind of state.
    requires: {min_cells: 4}
    program:
      - ","
      - {repeat: 48, text: "-"}
      - ">,"
      - {repeat: 48, text: "-"}
      - "<[->[->+>+<<]>[-<+>]<<]>>>."
    input: "79"
    expect: {output: "?"}

  - name: product-keeps-its-factor
    about: The inner counter of a product is restored.
    hint: *product
    requires: {min_cells: 4}
    program:
      - ","
      - {repeat: 48, text: "-"}
      - ">,"
      - {repeat: 48, text: "-"}
      - "<[->[->+>+<<]>[-<+>]<<]>"
      - {repeat: 48, text: "+"}
      - "."
    input: "34"
    expect: {output: "4"}

  - name: product-with-used-temporary
    about: "A temporary that starts at 2 joins the factor after the first turn: 4 + 6 + 6."
    hint: *product
    requires: {min_cells: 4}
    program:
      - ","
      - {repeat: 48, text: "-"}
      - ">,"
      - {repeat: 48, text: "-"}
      - ">,"
      - {repeat: 48, text: "-"}
      - "<<[->[->+>+<<]>[-<+>]<<]>>>"
      - {repeat: 48, text: "+"}
      - "."
    input: "342"
    expect: {output: "@"}

  - name: inner-counter-is-spent
    about: An inner counter that is not restored counts on the first turn only.
    hint: *product
    requires: {min_cells: 3}
    program:
      - ","
      - {repeat: 48, text: "-"}
      - ">,"
      - {repeat: 48, text: "-"}
      - "<[->[->+<]<]>>"
      - {repeat: 48, text: "+"}
      - "."
    input: "34"
    expect: {output: "4"}

  - name: inner-counter-is-topped-up
    about: An inner counter of 4 that gains 2 on each turn gives 6 + 2 + 2.
    hint: *product
    requires: {min_cells: 3}
    program:
      - ","
      - {repeat: 48, text: "-"}
      - ">,"
      - {repeat: 48, text: "-"}
      - "<[->++[->+<]<]>>"
      - {repeat: 48, text: "+"}
      - "."
    input: "34"
    expect: {output: ":"}

  - name: triple-nest
    about: Three nested loops give 5 times 3 times 6.
    hint: *product
    requires: {min_cells: 4}
    program: [",", {repeat: 48, text: "-"}, "[->+++[->++++++[->+<]<]<]>>>."]
    input: "5"
    expect: {output: "Z"}

  - name: triangular-sum
    about: Adding a falling counter gives 9 + 8 + ... + 1.
    hint: *product
    requires: {min_cells: 3}
    program: [",", {repeat: 48, text: "-"}, "[[->+>+<<]>[-<+>]<-]>>."]
    input: "9"
    expect: {output: "-"}

  - name: doubling
    about: Doubling 1 six times gives 64.
    hint: *product
    requires: {min_cells: 3}
    program: [",", {repeat: 48, text: "-"}, ">+<[->[->++<]>[-<+>]<<]>."]
    input: "6"
    expect: {output: "@"}

  - name: power
    about: 3 to the power of 4 is 81.
    hint: *product
    program: [",", {repeat: 48, text: "-"}, ">+<[->[->+++<]>[-<+>]<<]>."]
    input: "4"
    expect: {output: "Q"}

  - name: square
    about: A value times a copy of itself is its square.
    hint: *product
    program: [",", {repeat: 48, text: "-"}, "[->+>+<<]>[->[->+>+<<]>[-<+>]<<]>>>."]
    input: "9"
    expect: {output: "Q"}

  - name: sum-of-a-rising-cell
    about: A cell that rises on each turn is added with its value of that turn.
    hint: *product
    program: [",", {repeat: 48, text: "-"}, "[->++[->+>+<<]>[-<+>]<<]>>>."]
    input: "8"
    expect: {output: "H"}

  - name: copy
    about: A copy through a temporary leaves the value in both cells.
    hint: *chain-of-moves
    requires: {min_cells: 3}
    program: ",[->+>+<<]>>[-<<+>>]<<.>."
    input: "A"
    expect: {output: "AA"}

  - name: swap
    about: Two cells swap through a temporary.
    hint: *chain-of-moves
    requires: {min_cells: 3}
    program: ",>,<[->>+<<]>[-<+>]>[-<+>]<<.>."
    input: "AB"
    expect: {output: "BA"}

  - name: swap-in-a-loop
    about: Three swaps are the same as one.
    hint: *chain-of-moves
    requires: {min_cells: 4}
    program: [",", {repeat: 48, text: "-"}, ">,>,<<[->[->>+<<]>[-<+>]>[-<+>]<<<]>.>."]
    input: "3AB"
    expect: {output: "BA"}

  - name: rotate-in-a-loop
    about: Three cells rotate left twice.
    hint: *chain-of-moves
    requires: {min_cells: 5}
    program:
      - ","
      - {repeat: 48, text: "-"}
      - ">,>,>,<<<[->[->>>+<<<]"
      - {repeat: 3, text: ">[-<+>]"}
      - "<<<<]>.>.>."
    input: "2ABC"
    expect: {output: "CAB"}

  - name: writes-keep-their-order
    about: Output sees the changes before it and none after it.
    hint: *chain-of-moves
    requires: {min_cells: 2}
    program: ",>,<+.>+.<+.>+."
    input: "Aa"
    expect: {output: "BbCc"}

  - name: read-at-an-offset
    about: A read between moves lands in the cell under the pointer.
    hint: A pending move or addition is not applied before ','.
    requires: {input: real, min_cells: 3}
    program: ">+>,<<,>>+.<<."
    input: "AK"
    expect: {output: "BK"}

  - name: move-before-a-loop
    about: A loop tests the cell that the moves before it lead to.
    hint: A pending move is not applied before '['.
    requires: {min_cells: 3}
    program: ",>>+<[<.>]>[<<+.>>-]"
    input: "A"
    expect: {output: "B"}

  - name: cancelling-changes
    about: Commands that cancel out leave nothing behind.
    hint: A run that sums to zero is emitted with a count of one, or upsets the jumps.
    requires: {min_cells: 2}
    program: ",+-><-+>+-<."
    input: "A"
    expect: {output: "A"}

  - name: value-changes-between-turns
    about: What is known on entering a loop is not known on its second turn.
    hint: &value-changes-between-turns What is known about a cell must be forgotten wherever it may have changed.
    program: [",", {repeat: 48, text: "-"}, "[->", {repeat: 33, text: "+"}, ".<]"]
    input: "3"
    expect: {output: "!Bc"}

  - name: known-value-then-read
    about: A read replaces a known value.
    hint: *value-changes-between-turns
    requires: {input: real}
    shares_run: false
    program: "+++[-],[.[-]]"
    input: "A"
    expect: {output: "A"}

  - name: known-value-after-skipped-loop
    about: A store in a loop that did not run has not happened.
    hint: *value-changes-between-turns
    requires: {min_cells: 2}
    shares_run: false
    program:
      - {repeat: 65, text: "+"}
      - ">,"
      - {repeat: 48, text: "-"}
      - "[<[-]"
      - {repeat: 66, text: "+"}
      - ">[-]]<."
    input: "0"
    expect: {output: "A"}

  - name: known-value-after-taken-loop
    about: A store in a loop that ran has happened.
    hint: *value-changes-between-turns
    requires: {min_cells: 2}
    shares_run: false
    program:
      - {repeat: 65, text: "+"}
      - ">,"
      - {repeat: 48, text: "-"}
      - "[<[-]"
      - {repeat: 66, text: "+"}
      - ">[-]]<."
    input: "1"
    expect: {output: "B"}

  - name: known-value-after-scan
    about: After a scan, offsets name other cells.
    hint: *value-changes-between-turns
    requires: {min_cells: 4}
    shares_run: false
    program: ["+>,", {repeat: 48, text: "-"}, ">+++<<[>]<", {repeat: 48, text: "+"}, "."]
    input: "1"
    expect: {output: "3"}

  - name: loop-after-loop-and-plus
    about: A loop right after another runs if the cell changed in between.
    hint: *loop-after-loop-elsewhere
    requires: {min_cells: 2}
    program: ",>,[-]+[<.>-]"
    input: "AB"
    expect: {output: "A"}

  - name: loop-first-in-a-loop
    about: A loop at the start of another loop's body is not dead.
    hint: *value-changes-between-turns
    program: ",[[.[-]]]"
    input: "A"
    expect: {output: "A"}

  - name: store-read-by-next-turn
    about: A store at the end of a body is read by the next turn.
    hint: A store is removed as dead without following the jump back.
    requires: {min_cells: 2}
    program: [",>,", {repeat: 48, text: "-"}, "[-<.[-]", {repeat: 66, text: "+"}, ">]<[-]"]
    input: "A3"
    expect: {output: "ABB"}

  - name: store-read-by-a-loop-test
    about: A store that only a loop's test reads is not dead.
    hint: A store is removed as dead although a bracket tests it.
    requires: {min_cells: 2}
    program: ",>[-]+[[-]<.>]"
    input: "A"
    expect: {output: "A"}

  - name: known-start-then-input
    about: Cells and the pointer that are known in advance are there after the first read.
    hint: &known-start-then-input The start of the program is run at compile time, and the cells, the pointer or the output are not handed over whole.
    requires: {input: real}
    shares_run: false
    program: ["++++++++[->++++++++>+++++++++<<]>+>>,.<.<."]
    input: "x"
    expect: {output: "xHA"}

  - name: first-read-in-mid-loop
    about: The first read comes on the second turn of a loop.
    hint: *known-start-then-input
    shares_run: false
    program: [{repeat: 65, text: "+"}, ">+++[-<.+>>[->,.<]+<]"]
    input: "xy"
    expect: {output: "ABxCy"}

  - name: constant-texts-between-reads
    about: Texts that are known in advance keep their places between reads.
    hint: *known-start-then-input
    shares_run: false
    program: [{repeat: 65, text: "+"}, ".+.>,.<+.+.>,.<+."]
    input: "xy"
    expect: {output: "ABxCDyE"}

  - name: fresh-cell-only-on-the-first-turn
    about: A cell that starts at zero is not zero on the next turn.
    hint: *value-changes-between-turns
    shares_run: false
    program: ",>++[->[<<.>>-]+<]"
    input: "A"
    expect: {output: "A"}

  - name: cell-after-a-scan-is-not-fresh
    about: After a scan, an offset that was never used may name a used cell.
    hint: *value-changes-between-turns
    requires: {min_cells: 4}
    shares_run: false
    program: ">,>,[<]>[.>]"
    input: "AB"
    expect: {output: "AB"}

  - name: store-before-a-scan
    about: A store is not dead because the same offset is stored to after a scan.
    hint: A store is removed as dead across a loop that moves the pointer.
    requires: {min_cells: 2}
    program: [",[-]", {repeat: 65, text: "+"}, "[>][-]", {repeat: 66, text: "+"}, "<.>."]
    input: "x"
    expect: {output: "AB"}

  - name: outer-loop-drifts-with-the-inner
    about: A loop whose own moves cancel still moves if an inner loop does.
    hint: A loop is taken to leave the pointer in place without looking at the loops inside it.
    requires: {min_cells: 7}
    program: ">,>,>>,<<<[.[>]>]"
    input: "ABC"
    expect: {output: "AC"}

  - name: if-else-taken
    about: Only the first branch runs on a non-zero cell.
    hint: *body-ends-by-clearing-another-cell
    requires: {min_cells: 4}
    program: [",>,>+>,", {repeat: 48, text: "-"}, "[<<<.>>->[-]]<[<.>-]"]
    input: "YN5"
    expect: {output: "Y"}

  - name: if-else-not-taken
    about: Only the second branch runs on a zero cell.
    hint: *body-ends-by-clearing-another-cell
    requires: {min_cells: 4}
    program: [",>,>+>,", {repeat: 48, text: "-"}, "[<<<.>>->[-]]<[<.>-]"]
    input: "YN0"
    expect: {output: "N"}

  - name: moving-if-else-taken
    about: An if-else that steers by the pointer takes its first branch.
    hint: *body-ends-by-clearing-another-cell
    requires: {min_cells: 4}
    program: [",>,", {repeat: 48, text: "-"}, ">+<[<+>>-]>[<<->>->]<<<."]
    input: "M5"
    expect: {output: "N"}

  - name: moving-if-else-not-taken
    about: An if-else that steers by the pointer takes its second branch.
    hint: *body-ends-by-clearing-another-cell
    requires: {min_cells: 4}
    program: [",>,", {repeat: 48, text: "-"}, ">+<[<+>>-]>[<<->>->]<<<."]
    input: "M0"
    expect: {output: "L"}

  - name: cleared-then-refilled
    about: A loop that clears its cell and fills it again repeats.
    hint: *body-ends-by-clearing-another-cell
    requires: {min_cells: 3}
    program: ",>+>+<[[-]<.>>[-<+>]<]"
    input: "A"
    expect: {output: "AA"}

  - name: ladder-stops-early
    about: Three nested decrements of 2 stop after two.
    hint: *body-ends-by-clearing-another-cell
    requires: {min_cells: 2}
    program: [",", {repeat: 48, text: "-"}, "[->+<[->+<[->+<[-]]]]>", {repeat: 48, text: "+"}, "."]
    input: "2"
    expect: {output: "2"}

  - name: ladder-runs-out
    about: Three nested decrements of 7 count three, and clear the rest.
    hint: *body-ends-by-clearing-another-cell
    requires: {min_cells: 2}
    program: [",", {repeat: 48, text: "-"}, "[->+<[->+<[->+<[-]]]]>", {repeat: 48, text: "+"}, "."]
    input: "7"
    expect: {output: "3"}

  - name: scan-left-to-cell-zero
    about: A scan can stop on the first cell of the tape.
    hint: *scan-right
    requires: {min_cells: 4}
    program: ">,>,>,[<]>."
    input: "ABC"
    expect: {output: "A"}

  - name: scan-left-by-three
    about: "'[<<<]' passes the zeros between its steps."
    hint: *scan-by-two
    requires: {min_cells: 10}
    program: ">>>,>>>,>>>,[<<<]>>>."
    input: "ABC"
    expect: {output: "A"}

  - name: scan-by-nine
    about: A scan may have a stride of 9.
    hint: *scan-by-two
    requires: {min_cells: 46}
    program:
      - {repeat: 5, text: ",>>>>>>>>>"}
      - {repeat: 45, text: "<"}
      - "["
      - {repeat: 9, text: ">"}
      - "]"
      - {repeat: 9, text: "<"}
      - "."
    input: "ABCDE"
    expect: {output: "E"}

  - name: scan-passes-zeros-between-strides
    about: A scan by twos to the left ignores the zeros in between.
    hint: *scan-by-two
    requires: {min_cells: 7}
    program: ">>,>>,>>,[<<]>>."
    input: "ABC"
    expect: {output: "A"}

  - name: scan-for-a-mark
    about: "'-[+>-]+' stops on the first cell of 1, and restores those it passes."
    hint: &scan-for-a-mark A loop that moves and also changes cells is not a plain scan.
    requires: {min_cells: 4}
    program: ",>,>+>,<<<-[+>-]+>.<<.<."
    input: "ABC"
    expect: {output: "CBA"}

  - name: scan-that-changes-the-next-cell
    about: "'[>-]' tests each cell after lowering it."
    hint: *scan-for-a-mark
    requires: {min_cells: 4}
    program: ",>,>+>,<<<[>-]>.<<."
    input: "ACD"
    expect: {output: "DB"}

  - name: scan-with-mixed-moves
    about: "'[>><]' is a scan by one."
    hint: *scan-right
    requires: {min_cells: 5}
    program: ",>,>,>>,<<<<[>><]<."
    input: "ABCD"
    expect: {output: "C"}

  - name: scans-of-every-length
    about: Scans of 1 to 70 cells stop in the right place in both directions.
    hint: A vector scan goes wrong at the edge of a block.
    requires: {min_cells: 71}
    program: [">", {repeat: 70, text: "[>],.[<]>."}]
    input: ["A", {repeat: 69, text: "b"}]
    expect: {output: ["AA", {repeat: 69, text: "bA"}]}

  - name: strided-scans-of-every-length
    about: Scans of 1 to 40 steps of two stop in the right place in both directions.
    hint: A vector scan goes wrong at the edge of a block, or masks the wrong lanes.
    requires: {min_cells: 81}
    program: [">>", {repeat: 40, text: "[>>],.[<<]>>."}]
    input: ["A", {repeat: 39, text: "b"}]
    expect: {output: ["AA", {repeat: 39, text: "bA"}]}

  - name: scan-passes-256
    about: A scan does not stop on a wide cell whose low byte is zero.
    hint: A scan searches for a zero byte instead of a zero cell.
    level: dialect
    requires: {cell_bits: [16, 32, 64], min_cells: 4}
    program: ["+>", {repeat: 256, text: "+"}, ">,<<[>]<."]
    input: "A"
    expect: {output: "A"}

  - name: scan-that-decrements
    about: "'[->]' changes every cell that it passes."
    hint: *scan-for-a-mark
    requires: {min_cells: 4}
    program: ",>,>,<<[->]<.<.<."
    input: "BCD"
    expect: {output: "CBA"}

  - name: scan-that-clears
    about: "'[[-]>]' clears up to the first zero and no further."
    hint: *scan-for-a-mark
    requires: {min_cells: 4}
    program: [",>,>>,<<<[[-]>]>.<<", {repeat: 48, text: "+"}, "."]
    input: "ABC"
    expect: {output: "C0"}

  - name: shift-a-string
    about: A moving loop shifts each cell one to the right.
    hint: *scan-for-a-mark
    requires: {min_cells: 5}
    program: ">,>,>,[[->+<]<]>>.>.>."
    input: "ABC"
    expect: {output: "ABC"}

  - name: carry-a-counter
    about: A counter that moves along with the pointer goes as far as its value.
    hint: *scan-for-a-mark
    requires: {min_cells: 6}
    program: [">>>>>,<<<<<,", {repeat: 48, text: "-"}, "[-[->+<]>]>."]
    input: "A4"
    expect: {output: "A"}

  - name: skipped-loop-that-does-nothing
    about: A loop whose commands undo each other is skipped like any other, and no more than it.
    hint: Nothing is emitted for the body, so the loop takes in what follows it.
    shares_run: false
    requires: {min_cells: 1}
    program: ",[><]+.-[+-]+."
    input_hex: "00"
    expect: {output_hex: "0101"}

  - name: nine-clears-in-a-row
    about: Nine cells that were read are all cleared.
    hint: A row of equal sets becomes a loop or a block operation with the wrong start or length.
    program: [">", {repeat: 9, text: ",>"}, {repeat: 9, text: "<"}, {repeat: 9, text: "[-]>"}, {repeat: 9, text: "<."}]
    input: "ABCDEFGHI"
    expect: {output: [{repeat: 9, hex: "00"}]}

  - name: read-in-a-loop-before-the-last-output
    about: A loop that prints nothing still takes input from the reads after it.
    hint: Dead code is dropped from the end of the program, and a read inside it is overlooked.
    shares_run: false
    requires: {min_cells: 2}
    program: "+[>,<-],."
    input: "AB"
    expect: {output: "B"}
