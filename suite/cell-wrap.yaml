# What happens to a cell at both ends of its range.
# Many cases put Z and N on the tape, and print Z if the cell under test is zero, otherwise N.
rank: 30
hint: Cells must wrap modulo a power of two, in both directions and in every kind of operation.
shares_run: true
cases:
  - name: plus-run-128
    about: A run of 128 '+' is undone in smaller steps.
    hint: &plus-run-128 The count of a run of '+' or '-' is kept in too small a type.
    level: robust
    requires: {min_cells: 5}
    program:
      [">>,>,<<<", {repeat: 128, text: "+"},
       {repeat: 4, text: ">>[>]<<<<--------------------------------"}, ">>[>]<<<<", "[>]+>>."]
    input: "ZN"
    expect: {output: "Z"}

  - name: minus-run-129
    about: A run of 129 '-' undoes as much added in smaller steps.
    hint: *plus-run-128
    level: robust
    requires: {min_cells: 5}
    program:
      [">>,>,<<<", {repeat: 4, text: ">>[>]<<<<++++++++++++++++++++++++++++++++"}, ">>[>]<<<<",
       {repeat: 1, text: "+"}, ">>[>]<<<<", {repeat: 129, text: "-"}, "[>]+>>."]
    input: "ZN"
    expect: {output: "Z"}

  - name: 127-is-not-zero
    about: A cell of 127 enters a loop.
    hint: Cells wrap at 127 or 128, as if they had 7 bits.
    requires: {min_cells: 4}
    program: [">>,>,<<<", {repeat: 127, text: "+"}, "[>]+>>."]
    input: "ZN"
    expect: {output: "N"}

  - name: 128-is-not-zero
    about: A cell with only its eighth bit set enters a loop.
    hint: &128-is-not-zero A loop tests a signed cell for being positive instead of being non-zero.
    level: dialect
    requires: {min_cells: 4}
    program: [">>,>,<<<", {repeat: 128, text: "+"}, "[>]+>>."]
    input: "ZN"
    expect: {output: "N"}

  - name: below-zero-is-not-zero
    about: One less than 0 enters a loop.
    hint: &below-zero-is-not-zero Decrementing stops at 0 instead of wrapping to the largest value.
    level: dialect
    requires: {min_cells: 4}
    program: ">>,>,<<<-[>]+>>."
    input: "ZN"
    expect: {output: "N"}

  - name: down-and-up-again
    about: Going below 0 and back loses nothing.
    hint: &down-and-up-again "Incrementing does not wrap exactly: it stops at the largest value, or reaches 0 a step early or late."
    level: dialect
    program: ["--->+[-]<", {repeat: 68, text: "+"}, "."]
    expect: {output: "A"}

  - name: cell-holds-255
    about: 254 plus 1 is not 0.
    hint: &cell-holds-255 "Cells wrap one step early: modulo 255 instead of 256, or 65,535 instead of 65,536."
    level: dialect
    requires: {min_cells: 4}
    program: [">>,>,<<<", {repeat: 254, text: "+"}, ">+[-]<+", "[>]+>>."]
    input: "ZN"
    expect: {output: "N"}

  - name: countdown-from-255
    about: A cell of 255 takes 255 turns to count down, so no smaller count is zero.
    level: robust
    requires: {min_cells: 2}
    program: [",>", {repeat: 255, text: "+"}, "[-<.>]"]
    input: "A"
    expect: {output: [{repeat: 255, text: "A"}]}

  - name: 257-is-not-zero
    about: 257 increments do not give 0 at any width.
    hint: &257-is-not-zero "Cells wrap one step late: modulo 257 instead of 256, or 65,537 instead of 65,536."
    level: dialect
    requires: {min_cells: 4}
    program: [">>,>,<<<", {repeat: 257, text: "+"}, "[>]+>>."]
    input: "ZN"
    expect: {output: "N"}

  - name: up-and-down-again
    about: Going above 255 and back loses nothing.
    hint: *down-and-up-again
    level: dialect
    program: [",", {repeat: 200, text: "+"}, ">+[-]<", {repeat: 199, text: "-"}, "."]
    input: "A"
    expect: {output: "B"}

  - name: minus-255-is-not-zero
    about: 255 decrements do not give 0 at any width.
    hint: *cell-holds-255
    level: dialect
    requires: {min_cells: 4}
    program: [">>,>,<<<", {repeat: 255, text: "-"}, "[>]+>>."]
    input: "ZN"
    expect: {output: "N"}

  - name: minus-257-is-not-zero
    about: 257 decrements do not give 0 at any width.
    hint: *257-is-not-zero
    level: dialect
    requires: {min_cells: 4}
    program: [">>,>,<<<", {repeat: 257, text: "-"}, "[>]+>>."]
    input: "ZN"
    expect: {output: "N"}

  - name: factor-128
    about: 2 times 128 is 256.
    hint: A factor is stored or encoded as a signed byte.
    level: robust
    requires: {min_cells: 5}
    program:
      [">>,>,<<<", ">,", {repeat: 48, text: "-"}, "[-<", {repeat: 128, text: "+"}, ">]<",
       {repeat: 8, text: ">>[>]<<<<--------------------------------"}, ">>[>]<<<<", "[>]+>>."]
    input: "ZN2"
    expect: {output: "Z"}

  - name: 65535-is-not-zero
    about: 65,535 increments do not give 0 at any width.
    hint: *cell-holds-255
    level: dialect
    requires: {min_cells: 4}
    program:
      [">>,>,<<<", ">", {repeat: 85, text: "+"}, "[-<", {repeat: 771, text: "+"}, ">]<", "[>]+>>."]
    input: "ZN"
    expect: {output: "N"}

  - name: 65537-is-not-zero
    about: 65,537 increments do not give 0 at any width.
    hint: *257-is-not-zero
    level: dialect
    requires: {min_cells: 4}
    program:
      [">>,>,<<<", ">", {repeat: 64, text: "+"}, "[-<", {repeat: 1024, text: "+"}, ">]<", "+",
       "[>]+>>."]
    input: "ZN"
    expect: {output: "N"}

  - name: far-up-and-down-again
    about: Going above 65,535 and back loses nothing.
    hint: *down-and-up-again
    level: dialect
    program:
      [",", ">", {repeat: 64, text: "+"}, "[-<", {repeat: 1024, text: "+"}, ">]<", ">",
       {repeat: 64, text: "+"}, "[-<", {repeat: 1024, text: "-"}, ">]<", "."]
    input: "A"
    expect: {output: "A"}

  - name: far-down-and-up-again
    about: Going 65,536 below a value and back loses nothing.
    hint: *below-zero-is-not-zero
    level: dialect
    program:
      [",", ">", {repeat: 64, text: "+"}, "[-<", {repeat: 1024, text: "-"}, ">]<", ">",
       {repeat: 64, text: "+"}, "[-<", {repeat: 1024, text: "+"}, ">]<", "."]
    input: "A"
    expect: {output: "A"}

  - name: increment-255
    about: Incrementing 255 gives 0.
    level: dialect
    requires: {cell_bits: 8, min_cells: 4}
    program: [">>,>,<<<", {repeat: 255, text: "+"}, "><+[>]+>>."]
    input: "ZN"
    expect: {output: "Z"}

  - name: count-up-to-zero
    about: A loop that adds 1 to minus 5 runs five times.
    hint: *128-is-not-zero
    level: dialect
    requires: {min_cells: 2}
    program: ",>-----[+<+>]<."
    input: "A"
    expect: {output: "F"}

  - name: countdown-from-200
    about: A loop keeps running while its counter is over 127.
    hint: *128-is-not-zero
    level: dialect
    requires: {min_cells: 2}
    program: [",>", {repeat: 200, text: "+"}, "[-<.>]"]
    input: "A"
    expect: {output: [{repeat: 200, text: "A"}]}

  - name: count-up-through-128
    about: A loop keeps running when its counter rises past 127.
    hint: *128-is-not-zero
    level: dialect
    requires: {cell_bits: 8}
    program: [",>", {repeat: 120, text: "+"}, "[+<.>]"]
    input: "A"
    expect: {output: [{repeat: 136, text: "A"}]}

  - name: countdown-from-minus-one
    about: A loop that counts down from 0 minus 1 runs 255 times.
    level: dialect
    requires: {cell_bits: 8, min_cells: 2}
    program: ",>-[-<.>]"
    input: "A"
    expect: {output: [{repeat: 255, text: "A"}]}

  - name: wrap-up-many-times
    about: 1,089 increments are four full turns and 65.
    hint: A folded sum is brought into range by one subtraction instead of a modulo.
    level: dialect
    requires: {cell_bits: 8}
    program: [{repeat: 1089, text: "+"}, "."]
    expect: {output: "A"}

  - name: wrap-down-many-times
    about: 959 decrements leave 65.
    hint: A folded sum is brought into range by one addition, or by a remainder that can be negative.
    level: dialect
    requires: {cell_bits: 8}
    program: [{repeat: 959, text: "-"}, "."]
    expect: {output: "A"}

  - name: no-carry-into-neighbours
    about: A cell that overflows leaves its neighbours alone.
    hint: &no-carry-into-neighbours An operation wider than the cell carries into the next cell.
    level: dialect
    requires: {cell_bits: 8, min_cells: 3}
    program: [",>>,<", {repeat: 255, text: "+"}, "><+<.>>."]
    input: "AB"
    expect: {output: "AB"}

  - name: no-carry-at-any-width
    about: A cell that rises from minus one to 0 leaves its neighbours alone.
    hint: *no-carry-into-neighbours
    level: dialect
    program: ",>>,<-<.>+<.>>."
    input: "AB"
    expect: {output: "AAB"}

  - name: no-borrow-from-neighbours
    about: A cell that goes below 0 leaves its neighbours alone.
    hint: An operation wider than the cell borrows from the next cell.
    level: dialect
    requires: {min_cells: 3}
    program: ",>>,<-<.>>."
    input: "AB"
    expect: {output: "AB"}

  - name: product-wraps
    about: 3 times 107 is 65 in 8 bits.
    hint: &product-wraps The result of a multiply loop is not reduced to the cell's width.
    level: dialect
    requires: {cell_bits: 8, min_cells: 2}
    program: ",[->+++<]>."
    input: "k"
    expect: {output: "A"}

  - name: product-wraps-to-zero
    about: 4 times 64 is 0 in 8 bits.
    hint: *product-wraps
    level: dialect
    requires: {cell_bits: 8, min_cells: 4}
    program: ">>,>,<<<>,[-<++++>]<[>]+>>."
    input: "ZN@"
    expect: {output: "Z"}

  - name: folding-wraps
    about: 16 times 16, worked out at compile time, is 0 in 8 bits.
    hint: Known values are tracked in a type wider than the cell.
    level: dialect
    requires: {cell_bits: 8, min_cells: 2}
    program: "++++++++++++++++[>++++++++++++++++<-]>[,.[-]]"
    input: "A"
    expect: {output: ""}

  - name: 256-is-not-zero-when-wide
    about: A wide cell holds 256.
    hint: &256-is-not-zero-when-wide Loops test only the low byte, or folded sums are cut to 8 bits.
    level: dialect
    requires: {cell_bits: [16, 32, 64], min_cells: 4}
    program: [">>,>,<<<", {repeat: 256, text: "+"}, "[>]+>>."]
    input: "ZN"
    expect: {output: "N"}

  - name: wide-product
    about: 4 times 64 is not 0 in a wide cell.
    hint: &wide-product A multiply loop works in 8 bits whatever the cell's width.
    level: dialect
    requires: {cell_bits: [16, 32, 64], min_cells: 4}
    program: ">>,>,<<<>,[-<++++>]<[>]+>>."
    input: "ZN@"
    expect: {output: "N"}

  - name: wide-countdown
    about: A loop that counts down from 300 runs 300 times.
    hint: *256-is-not-zero-when-wide
    level: dialect
    requires: {cell_bits: [16, 32, 64], min_cells: 2}
    program: [",>", {repeat: 300, text: "+"}, "[-<.>]"]
    input: "A"
    expect: {output: [{repeat: 300, text: "A"}]}

  - name: wide-minus-one-is-not-255
    about: In a wide cell, 0 minus 1 is not 255.
    level: dialect
    requires: {cell_bits: [16, 32, 64], min_cells: 4}
    program: [">>,>,<<<-><", {repeat: 255, text: "-"}, "[>]+>>."]
    input: "ZN"
    expect: {output: "N"}

  - name: wide-clear
    about: "'[-]' clears all of a wide cell."
    hint: A clear loop stores a single byte.
    level: dialect
    requires: {cell_bits: [16, 32, 64], min_cells: 4}
    program: [">>,>,<<<", {repeat: 300, text: "+"}, "[-][>]+>>."]
    input: "ZN"
    expect: {output: "Z"}

  - name: wrap-at-16-bits
    about: 65,536 increments give 0 in 16 bits.
    level: dialect
    requires: {cell_bits: 16, min_cells: 4}
    program:
      [">>,>,<<<", ">", {repeat: 64, text: "+"}, "[-<", {repeat: 1024, text: "+"}, ">]<", "[>]+>>."]
    input: "ZN"
    expect: {output: "Z"}

  - name: 65535-is-minus-one
    about: In 16 bits, 0 minus 1 is 65,535.
    level: dialect
    requires: {cell_bits: 16, min_cells: 4}
    program:
      [">>,>,<<<", "-", ">", {repeat: 64, text: "+"}, "[-<", {repeat: 1024, text: "-"}, ">]<", "+",
       "[>]+>>."]
    input: "ZN"
    expect: {output: "Z"}

  - name: 32768-is-not-zero
    about: A cell with only its sixteenth bit set enters a loop.
    hint: *128-is-not-zero
    level: dialect
    requires: {cell_bits: [16, 32, 64], min_cells: 4}
    program:
      [">>,>,<<<", ">", {repeat: 64, text: "+"}, "[-<", {repeat: 512, text: "+"}, ">]<", "[>]+>>."]
    input: "ZN"
    expect: {output: "N"}

  - name: 65536-is-not-zero-when-wider
    about: A cell of 32 or 64 bits holds 65,536.
    hint: Folded sums are cut to 16 bits.
    level: dialect
    requires: {cell_bits: [32, 64], min_cells: 4}
    program:
      [">>,>,<<<", ">", {repeat: 64, text: "+"}, "[-<", {repeat: 1024, text: "+"}, ">]<", "[>]+>>."]
    input: "ZN"
    expect: {output: "N"}

  - name: product-wraps-at-16-bits
    about: 256 times 256 is 0 in 16 bits.
    hint: *product-wraps
    level: dialect
    requires: {cell_bits: 16, min_cells: 4}
    program:
      [">>,>,<<<", ">", {repeat: 256, text: "+"}, "[-<", {repeat: 256, text: "+"}, ">]<", "[>]+>>."]
    input: "ZN"
    expect: {output: "Z"}

  - name: wide-move-keeps-high-bits
    about: Moving 300 to another cell moves all of it.
    hint: *wide-product
    level: dialect
    requires: {cell_bits: [16, 32, 64], min_cells: 4}
    program:
      [">>,>,<<<", ">", {repeat: 300, text: "+"}, "[-<+>]<", {repeat: 300, text: "-"}, "[>]+>>."]
    input: "ZN"
    expect: {output: "Z"}

  - name: wide-negative-factor
    about: A negative factor is negative in all the bits of a cell.
    hint: A negative constant is stored as a byte, and not extended to the width of the cell.
    requires: {min_cells: 4}
    program: [">>,>,<<<", {repeat: 6, text: "+"}, ">+++[-<-->]<", "[>]+>>."]
    input: "ZN"
    expect: {output: "Z"}

  - name: decrement-zero
    about: Decrementing 0 gives 255.
    hint: A byte above 127 is changed on its way out, usually by encoding it as UTF-8; write raw bytes.
    level: dialect
    requires: {cell_bits: 8}
    program: "-."
    expect: {output_hex: "ff"}
