# Sizes at which a buffer, a counter or a stack runs out.
# Some cases put Z and N on the tape, and print Z if the cell under test is zero, otherwise N.
rank: 60
hint: The source is read into a buffer of fixed size, or by one call that may return only a part.
shares_run: true
cases:
  - name: source-5000
    about: A file of 5,000 bytes, nearly all comment, runs to its end.
    level: robust
    program: [",", {repeat: 100, text: "a line of commentary that is fifty bytes in all  \n"}, "+."]
    input: "A"
    expect: {output: "B"}

  - name: source-40000
    about: A file of 40,000 bytes, nearly all comment, runs to its end.
    level: robust
    program: [",", {repeat: 800, text: "a line of commentary that is fifty bytes in all  \n"}, "+."]
    input: "A"
    expect: {output: "B"}

  - name: source-70000
    about: A file of 70,000 bytes, nearly all comment, runs to its end.
    level: robust
    program:
      [",", {repeat: 1400, text: "a line of commentary that is fifty bytes in all  \n"}, "+."]
    input: "A"
    expect: {output: "B"}

  - name: source-1100000
    about: A file of 1,100,000 bytes, nearly all comment, runs to its end.
    level: robust
    program:
      [",", {repeat: 22000, text: "a line of commentary that is fifty bytes in all  \n"}, "+."]
    input: "A"
    expect: {output: "B"}

  - name: long-line
    about: A comment of 100,000 bytes on one line is ignored.
    hint: A line of the source is read into a buffer of fixed size.
    level: robust
    program: [",", {repeat: 10000, text: "commentary"}, "+."]
    input: "A"
    expect: {output: "B"}

  - name: many-lines
    about: 70,000 empty lines are ignored.
    hint: Lines are counted in 16 bits, or comments are skipped by recursion.
    level: robust
    program: [",", {repeat: 70000, text: "\n"}, "+."]
    input: "A"
    expect: {output: "B"}

  - name: long-program
    about: A program of 70,000 commands runs to its end.
    hint: The table of operations has a fixed size, or the program counter has 16 bits.
    level: robust
    requires: {min_cells: 2}
    program: [",", {repeat: 17500, text: "+><-"}, "+."]
    input: "A"
    expect: {output: "B"}

  - name: plus-run-127
    about: A run of 127 '+' is undone in smaller steps.
    hint: &plus-run-127 The count of a run of '+' or '-' is kept in too small a type.
    level: robust
    requires: {min_cells: 5}
    program:
      [">>,>,<<<", {repeat: 127, text: "+"},
       {repeat: 3, text: ">>[>]<<<<--------------------------------"}, ">>[>]<<<<",
       {repeat: 31, text: "-"}, "[>]+>>."]
    input: "ZN"
    expect: {output: "Z"}

  - name: plus-run-129
    about: A run of 129 '+' is undone in smaller steps.
    hint: *plus-run-127
    level: robust
    requires: {min_cells: 5}
    program:
      [">>,>,<<<", {repeat: 129, text: "+"},
       {repeat: 4, text: ">>[>]<<<<--------------------------------"}, ">>[>]<<<<",
       {repeat: 1, text: "-"}, "[>]+>>."]
    input: "ZN"
    expect: {output: "Z"}

  - name: plus-run-255
    about: A run of 255 '+' is undone in smaller steps.
    hint: *plus-run-127
    level: robust
    requires: {min_cells: 5}
    program:
      [">>,>,<<<", {repeat: 255, text: "+"},
       {repeat: 7, text: ">>[>]<<<<--------------------------------"}, ">>[>]<<<<",
       {repeat: 31, text: "-"}, "[>]+>>."]
    input: "ZN"
    expect: {output: "Z"}

  - name: plus-run-256
    about: A run of 256 '+' is undone in smaller steps.
    hint: *plus-run-127
    level: robust
    requires: {min_cells: 5}
    program:
      [">>,>,<<<", {repeat: 256, text: "+"},
       {repeat: 8, text: ">>[>]<<<<--------------------------------"}, ">>[>]<<<<", "[>]+>>."]
    input: "ZN"
    expect: {output: "Z"}

  - name: plus-run-257
    about: A run of 257 '+' is undone in smaller steps.
    hint: *plus-run-127
    level: robust
    requires: {min_cells: 5}
    program:
      [">>,>,<<<", {repeat: 257, text: "+"},
       {repeat: 8, text: ">>[>]<<<<--------------------------------"}, ">>[>]<<<<",
       {repeat: 1, text: "-"}, "[>]+>>."]
    input: "ZN"
    expect: {output: "Z"}

  - name: plus-run-32767
    about: A run of 32,767 '+' is undone in smaller steps.
    hint: *plus-run-127
    level: robust
    requires: {min_cells: 5}
    program:
      [">>,>,<<<", {repeat: 32767, text: "+"}, ">>[>]<<<<", ">", {repeat: 64, text: "+"}, "[-<",
       {repeat: 511, text: "-"}, ">]<", {repeat: 63, text: "-"}, "[>]+>>."]
    input: "ZN"
    expect: {output: "Z"}

  - name: plus-run-32768
    about: A run of 32,768 '+' is undone in smaller steps.
    hint: *plus-run-127
    level: robust
    requires: {min_cells: 5}
    program:
      [">>,>,<<<", {repeat: 32768, text: "+"}, ">>[>]<<<<", ">", {repeat: 64, text: "+"}, "[-<",
       {repeat: 512, text: "-"}, ">]<", "[>]+>>."]
    input: "ZN"
    expect: {output: "Z"}

  - name: plus-run-65535
    about: A run of 65,535 '+' is undone in smaller steps.
    hint: *plus-run-127
    level: robust
    requires: {min_cells: 5}
    program:
      [">>,>,<<<", {repeat: 65535, text: "+"}, ">>[>]<<<<", ">", {repeat: 64, text: "+"}, "[-<",
       {repeat: 1023, text: "-"}, ">]<", {repeat: 63, text: "-"}, "[>]+>>."]
    input: "ZN"
    expect: {output: "Z"}

  - name: plus-run-65536
    about: A run of 65,536 '+' is undone in smaller steps.
    hint: *plus-run-127
    level: robust
    requires: {min_cells: 5}
    program:
      [">>,>,<<<", {repeat: 65536, text: "+"}, ">>[>]<<<<", ">", {repeat: 64, text: "+"}, "[-<",
       {repeat: 1024, text: "-"}, ">]<", "[>]+>>."]
    input: "ZN"
    expect: {output: "Z"}

  - name: minus-run-128
    about: A run of 128 '-' undoes as much added in smaller steps.
    hint: *plus-run-127
    level: robust
    requires: {min_cells: 5}
    program:
      [">>,>,<<<", {repeat: 4, text: ">>[>]<<<<++++++++++++++++++++++++++++++++"}, ">>[>]<<<<",
       ">>[>]<<<<", {repeat: 128, text: "-"}, "[>]+>>."]
    input: "ZN"
    expect: {output: "Z"}

  - name: minus-run-256
    about: A run of 256 '-' undoes as much added in smaller steps.
    hint: *plus-run-127
    level: robust
    requires: {min_cells: 5}
    program:
      [">>,>,<<<", {repeat: 8, text: ">>[>]<<<<++++++++++++++++++++++++++++++++"}, ">>[>]<<<<",
       ">>[>]<<<<", {repeat: 256, text: "-"}, "[>]+>>."]
    input: "ZN"
    expect: {output: "Z"}

  - name: minus-run-32769
    about: A run of 32,769 '-' undoes as much added in smaller steps.
    hint: *plus-run-127
    level: robust
    requires: {min_cells: 5}
    program:
      [">>,>,<<<", ">>[>]<<<<", ">", {repeat: 64, text: "+"}, "[-<", {repeat: 512, text: "+"},
       ">]<", {repeat: 1, text: "+"}, ">>[>]<<<<", {repeat: 32769, text: "-"}, "[>]+>>."]
    input: "ZN"
    expect: {output: "Z"}

  - name: minus-run-65536
    about: A run of 65,536 '-' undoes as much added in smaller steps.
    hint: *plus-run-127
    level: robust
    requires: {min_cells: 5}
    program:
      [">>,>,<<<", ">>[>]<<<<", ">", {repeat: 64, text: "+"}, "[-<", {repeat: 1024, text: "+"},
       ">]<", ">>[>]<<<<", {repeat: 65536, text: "-"}, "[>]+>>."]
    input: "ZN"
    expect: {output: "Z"}

  - name: move-255
    about: A move of 255 cells goes as far as single steps do, in both directions.
    hint: &move-255 The count of a run of '>' or '<' is kept in too small a type.
    requires: {min_cells: 257}
    program:
      [",", {repeat: 255, text: ">"}, ",[>]<", {repeat: 255, text: "<+"}, ".[>]<+",
       {repeat: 255, text: "<"}, "[.[-]]"]
    input: "Ax"
    expect: {output: "BB"}

  - name: move-257
    about: A move of 257 cells goes as far as single steps do, in both directions.
    hint: *move-255
    requires: {min_cells: 259}
    program:
      [",", {repeat: 257, text: ">"}, ",[>]<", {repeat: 257, text: "<+"}, ".[>]<+",
       {repeat: 257, text: "<"}, "[.[-]]"]
    input: "Ax"
    expect: {output: "BB"}

  - name: right-run-256
    about: A run of 256 '>' goes as far as 256 single steps back.
    hint: *move-255
    requires: {min_cells: 257}
    program: [",", {repeat: 256, text: ">"}, ",", {repeat: 256, text: "<+"}, "-."]
    input: "AB"
    expect: {output: "A"}

  - name: left-run-256
    about: A run of 256 '<' goes as far as 256 single steps out.
    hint: *move-255
    requires: {min_cells: 257}
    program: [",", {repeat: 256, text: ">+"}, {repeat: 256, text: "<"}, "."]
    input: "A"
    expect: {output: "A"}

  - name: offset-256
    about: Loops move a value 256 cells right and back again.
    hint: The offset of a cell in an optimized loop is kept in too small a type.
    requires: {min_cells: 257}
    program:
      - ",[-"
      - {repeat: 256, text: ">"}
      - "+"
      - {repeat: 256, text: "<"}
      - "]"
      - {repeat: 256, text: ">"}
      - ".+[-"
      - {repeat: 256, text: "<"}
      - "+"
      - {repeat: 256, text: ">"}
      - "]"
      - {repeat: 256, text: "<"}
      - "."
    input: "A"
    expect: {output: "AB"}

  - name: write-run-300
    about: 300 '.' in a row write 300 bytes.
    hint: &write-run-300 The count of a run of '.' or ',' is kept in too small a type.
    program: [",", {repeat: 300, text: "."}]
    input: "A"
    expect: {output: [{repeat: 300, text: "A"}]}

  - name: read-run-300
    about: 300 ',' in a row read 300 bytes.
    hint: *write-run-300
    requires: {input: real}
    program: [{repeat: 300, text: ","}, "."]
    input: [{repeat: 299, text: "a"}, "bc"]
    expect: {output: "b"}

  - name: skip-past-256
    about: A body of 270 commands is skipped.
    hint: &skip-past-256 The length or target of a jump is kept in too few bits.
    requires: {min_cells: 2}
    program: [",>[", {repeat: 45, text: "<.+.->"}, "]<."]
    input: "A"
    expect: {output: "A"}

  - name: repeat-past-256
    about: A body of 270 commands is repeated.
    hint: *skip-past-256
    requires: {min_cells: 2}
    program: [",>++[", {repeat: 45, text: "<.+.->"}, "-]"]
    input: "A"
    expect: {output: [{repeat: 90, text: "AB"}]}

  - name: skip-past-65536
    about: A body of 66,000 commands is skipped.
    hint: *skip-past-256
    level: robust
    requires: {min_cells: 2}
    program: [",>[", {repeat: 11000, text: "<.+.->"}, "]<."]
    input: "A"
    expect: {output: "A"}

  - name: repeat-past-65536
    about: A body of 66,000 commands is repeated.
    hint: *skip-past-256
    level: robust
    requires: {min_cells: 2}
    program: [",>++[", {repeat: 11000, text: "<.+.->"}, "-]"]
    input: "A"
    expect: {output: [{repeat: 22000, text: "AB"}]}

  - name: loop-beyond-65536
    about: A short loop works when it starts 70,000 bytes into the file.
    hint: *skip-past-256
    level: robust
    program: [",>", {repeat: 7000, text: "commentary"}, "++[-<.>]"]
    input: "A"
    expect: {output: "AA"}

  - name: many-loops
    about: 20,000 loops in a row each get their own jumps.
    hint: The table of loops has a fixed size.
    level: robust
    requires: {min_cells: 2}
    program: [",>", {repeat: 20000, text: "+[-]"}, "++[-<.>]"]
    input: "A"
    expect: {output: "AA"}

  - name: depth-30
    about: Loops nested 30 deep are entered and left.
    hint: &depth-30 Open loops are kept in a stack of fixed size or a narrow counter, or are handled by recursion.
    level: robust
    requires: {min_cells: 2}
    program: [",>+", {repeat: 30, text: "["}, "<.>-", {repeat: 30, text: "]"}, "<+."]
    input: "A"
    expect: {output: "AB"}

  - name: depth-130
    about: Loops nested 130 deep are entered and left.
    hint: *depth-30
    level: robust
    program: [",>+", {repeat: 130, text: "["}, "<.>-", {repeat: 130, text: "]"}, "<+."]
    input: "A"
    expect: {output: "AB"}

  - name: depth-300
    about: Loops nested 300 deep are entered and left.
    hint: *depth-30
    level: robust
    requires: {min_cells: 2}
    program: [",>+", {repeat: 300, text: "["}, "<.>-", {repeat: 300, text: "]"}, "<+."]
    input: "A"
    expect: {output: "AB"}

  - name: skip-depth-300
    about: Loops nested 300 deep are skipped as one.
    hint: *depth-30
    level: robust
    requires: {min_cells: 2}
    program: [",>", {repeat: 300, text: "["}, {repeat: 300, text: "<.>]"}, "<+."]
    input: "A"
    expect: {output: "B"}

  - name: depth-1100
    about: Loops nested 1,100 deep are entered and left.
    hint: *depth-30
    level: robust
    program: [",>+", {repeat: 1100, text: "["}, "<.>-", {repeat: 1100, text: "]"}, "<+."]
    input: "A"
    expect: {output: "AB"}

  - name: depth-5000
    about: Loops nested 5,000 deep are entered and left.
    hint: *depth-30
    level: robust
    requires: {min_cells: 2}
    program: [",>+", {repeat: 5000, text: "["}, "<.>-", {repeat: 5000, text: "]"}, "<+."]
    input: "A"
    expect: {output: "AB"}

  - name: depth-10000
    about: Loops nested 10,000 deep are entered and left.
    hint: *depth-30
    level: robust
    program: [",>+", {repeat: 10000, text: "["}, "<.>-", {repeat: 10000, text: "]"}, "<+."]
    input: "A"
    expect: {output: "AB"}

  - name: skip-depth-5000
    about: Loops nested 5,000 deep are skipped as one.
    hint: *depth-30
    level: robust
    program: [",>", {repeat: 5000, text: "["}, {repeat: 5000, text: "+]"}, "+-<+."]
    input: "A"
    expect: {output: "B"}

  - name: repeat-depth-300
    about: A jump back passes loops nested 300 deep.
    hint: *depth-30
    level: robust
    program: [",>++[-<.>>", {repeat: 300, text: "["}, {repeat: 300, text: "+]"}, "+-<]"]
    input: "A"
    expect: {output: "AA"}

  - name: 256-opens
    about: 256 unmatched '[' are an error.
    hint: &256-opens The depth is counted in a byte.
    level: robust
    program: [{repeat: 256, text: "["}]
    expect: {output: "", error: unbalanced}

  - name: 256-closes
    about: 256 unmatched ']' are an error.
    hint: *256-opens
    level: robust
    program: [{repeat: 256, text: "]"}]
    expect: {output: "", error: unbalanced}

  - name: many-turns
    about: A loop can be entered and left 10,000 times.
    hint: &many-turns Each turn of a loop leaves something on a stack, or is a recursive call.
    level: robust
    requires: {min_cells: 4}
    program: [",>", {repeat: 100, text: "+"}, "[>", {repeat: 100, text: "+"}, "[>+[-]<-]<-]<."]
    input: "A"
    expect: {output: "A"}

  - name: turns-of-one-loop
    about: One loop runs 5,000 times without being left.
    hint: *many-turns
    level: robust
    program: ["+[,", {repeat: 33, text: "-"}, "]", {repeat: 65, text: "+"}, "."]
    input: [{repeat: 4999, text: "a"}, "!"]
    expect: {output: "A"}

  - name: turns-past-65536
    about: A loop on a wide counter runs 66,000 times.
    hint: The turns of a loop are counted in 16 bits.
    level: dialect
    requires: {cell_bits: [32, 64], min_cells: 4}
    program:
      [">>,>,<<<", {repeat: 66, text: "+"}, "[->", {repeat: 1000, text: "+"}, "<]>[-<+>]",
       {repeat: 66, text: "+"}, "[-<", {repeat: 1000, text: "-"}, ">]<", "[>]+>>."]
    input: "ZN"
    expect: {output: "Z"}

  - name: many-steps
    about: A program may take 450,000 steps.
    hint: There is a limit on the number of steps, or each step is a recursive call.
    level: robust
    program:
      [",>", {repeat: 5, text: "+"}, "[->", {repeat: 100, text: "+"}, "[->",
       {repeat: 100, text: "+"}, "[->+[-]<]<]<]<."]
    input: "A"
    expect: {output: "A"}

  - name: long-program-of-every-loop
    about: A program of 25,000 commands holds every kind of loop, an empty one that is skipped too.
    hint: Long programs go another way through the compiler, on which some kind of loop is wrong.
    level: robust
    requires: {min_cells: 4}
    # Each copy moves the letter away and back, doubles 2, counts that down, scans to the letter,
    # and reads a zero.
    program: [">,", {repeat: 500, text: "[->+<]>[-<+>]++[->++<]>[--]+[[-]<+>]<[<]>>,[.,[],]<"}, "."]
    input: ["A", {repeat: 500, hex: "00"}]
    expect: {output: "A"}

  - name: depth-256
    about: Loops nested 256 deep, the innermost a clear, are entered and left.
    hint: &depth-edge The table of open loops has one entry too few, or one too many is used.
    level: robust
    program: [",>+", {repeat: 256, text: "["}, "-", {repeat: 256, text: "]"}, "<."]
    input: "A"
    expect: {output: "A"}

  - name: depth-257
    about: Loops nested 257 deep, the innermost a clear, are entered and left.
    hint: *depth-edge
    level: robust
    program: [",>+", {repeat: 257, text: "["}, "-", {repeat: 257, text: "]"}, "<."]
    input: "A"
    expect: {output: "A"}
