# Sizes at which an instruction changes its encoding, at every cell width, and calls from machine code.
# A scan such as [>]< hides the pointer from the optimizer, so that what precedes it must be emitted.
# Some cases put Z and N on the tape, and print Z if the cell under test is zero, otherwise N.
rank: 65
hint: An offset is stored or encoded as a signed byte when, counted in bytes, it does not fit.
shares_run: true
cases:
  - name: move-16
    about: A move of 16 cells goes as far as single steps do, in both directions.
    hint: &move-16 "A move is encoded as a signed byte when, counted in bytes, it does not fit: 128 becomes minus 128."
    requires: {min_cells: 18}
    program:
      [",", {repeat: 16, text: ">"}, ",[>]<", {repeat: 16, text: "<+"}, ".[>]<+",
       {repeat: 16, text: "<"}, "[.[-]]"]
    input: "Ax"
    expect: {output: "BB"}

  - name: move-17
    about: A move of 17 cells goes as far as single steps do, in both directions.
    hint: *move-16
    requires: {min_cells: 19}
    program:
      [",", {repeat: 17, text: ">"}, ",[>]<", {repeat: 17, text: "<+"}, ".[>]<+",
       {repeat: 17, text: "<"}, "[.[-]]"]
    input: "Ax"
    expect: {output: "BB"}

  - name: move-32
    about: A move of 32 cells goes as far as single steps do, in both directions.
    hint: *move-16
    requires: {min_cells: 34}
    program:
      [",", {repeat: 32, text: ">"}, ",[>]<", {repeat: 32, text: "<+"}, ".[>]<+",
       {repeat: 32, text: "<"}, "[.[-]]"]
    input: "Ax"
    expect: {output: "BB"}

  - name: move-33
    about: A move of 33 cells goes as far as single steps do, in both directions.
    hint: *move-16
    requires: {min_cells: 35}
    program:
      [",", {repeat: 33, text: ">"}, ",[>]<", {repeat: 33, text: "<+"}, ".[>]<+",
       {repeat: 33, text: "<"}, "[.[-]]"]
    input: "Ax"
    expect: {output: "BB"}

  - name: move-64
    about: A move of 64 cells goes as far as single steps do, in both directions.
    hint: *move-16
    requires: {min_cells: 66}
    program:
      [",", {repeat: 64, text: ">"}, ",[>]<", {repeat: 64, text: "<+"}, ".[>]<+",
       {repeat: 64, text: "<"}, "[.[-]]"]
    input: "Ax"
    expect: {output: "BB"}

  - name: move-65
    about: A move of 65 cells goes as far as single steps do, in both directions.
    hint: *move-16
    requires: {min_cells: 67}
    program:
      [",", {repeat: 65, text: ">"}, ",[>]<", {repeat: 65, text: "<+"}, ".[>]<+",
       {repeat: 65, text: "<"}, "[.[-]]"]
    input: "Ax"
    expect: {output: "BB"}

  - name: move-127
    about: A move of 127 cells goes as far as single steps do, in both directions.
    hint: *move-16
    requires: {min_cells: 129}
    program:
      [",", {repeat: 127, text: ">"}, ",[>]<", {repeat: 127, text: "<+"}, ".[>]<+",
       {repeat: 127, text: "<"}, "[.[-]]"]
    input: "Ax"
    expect: {output: "BB"}

  - name: move-128
    about: A move of 128 cells goes as far as single steps do, in both directions.
    hint: *move-16
    requires: {min_cells: 130}
    program:
      [",", {repeat: 128, text: ">"}, ",[>]<", {repeat: 128, text: "<+"}, ".[>]<+",
       {repeat: 128, text: "<"}, "[.[-]]"]
    input: "Ax"
    expect: {output: "BB"}

  - name: move-129
    about: A move of 129 cells goes as far as single steps do, in both directions.
    hint: *move-16
    requires: {min_cells: 131}
    program:
      [",", {repeat: 129, text: ">"}, ",[>]<", {repeat: 129, text: "<+"}, ".[>]<+",
       {repeat: 129, text: "<"}, "[.[-]]"]
    input: "Ax"
    expect: {output: "BB"}

  - name: right-run-128
    about: A run of 128 '>' goes as far as 128 single steps back.
    hint: *move-16
    requires: {min_cells: 129}
    program: [",", {repeat: 128, text: ">"}, ",", {repeat: 128, text: "<+"}, "-."]
    input: "AB"
    expect: {output: "A"}

  - name: left-run-128
    about: A run of 128 '<' goes as far as 128 single steps out.
    hint: *move-16
    requires: {min_cells: 129}
    program: [",", {repeat: 128, text: ">+"}, {repeat: 128, text: "<"}, "."]
    input: "A"
    expect: {output: "A"}

  - name: offset-16
    about: Loops move a value 16 cells right and back again.
    requires: {min_cells: 17}
    program:
      - ",[-"
      - {repeat: 16, text: ">"}
      - "+"
      - {repeat: 16, text: "<"}
      - "]"
      - {repeat: 16, text: ">"}
      - ".+[-"
      - {repeat: 16, text: "<"}
      - "+"
      - {repeat: 16, text: ">"}
      - "]"
      - {repeat: 16, text: "<"}
      - "."
    input: "A"
    expect: {output: "AB"}

  - name: offset-32
    about: Loops move a value 32 cells right and back again.
    requires: {min_cells: 33}
    program:
      - ",[-"
      - {repeat: 32, text: ">"}
      - "+"
      - {repeat: 32, text: "<"}
      - "]"
      - {repeat: 32, text: ">"}
      - ".+[-"
      - {repeat: 32, text: "<"}
      - "+"
      - {repeat: 32, text: ">"}
      - "]"
      - {repeat: 32, text: "<"}
      - "."
    input: "A"
    expect: {output: "AB"}

  - name: offset-64
    about: Loops move a value 64 cells right and back again.
    requires: {min_cells: 65}
    program:
      - ",[-"
      - {repeat: 64, text: ">"}
      - "+"
      - {repeat: 64, text: "<"}
      - "]"
      - {repeat: 64, text: ">"}
      - ".+[-"
      - {repeat: 64, text: "<"}
      - "+"
      - {repeat: 64, text: ">"}
      - "]"
      - {repeat: 64, text: "<"}
      - "."
    input: "A"
    expect: {output: "AB"}

  - name: offset-127
    about: Loops move a value 127 cells right and back again.
    requires: {min_cells: 128}
    program:
      - ",[-"
      - {repeat: 127, text: ">"}
      - "+"
      - {repeat: 127, text: "<"}
      - "]"
      - {repeat: 127, text: ">"}
      - ".+[-"
      - {repeat: 127, text: "<"}
      - "+"
      - {repeat: 127, text: ">"}
      - "]"
      - {repeat: 127, text: "<"}
      - "."
    input: "A"
    expect: {output: "AB"}

  - name: offset-128
    about: Loops move a value 128 cells right and back again.
    requires: {min_cells: 129}
    program:
      - ",[-"
      - {repeat: 128, text: ">"}
      - "+"
      - {repeat: 128, text: "<"}
      - "]"
      - {repeat: 128, text: ">"}
      - ".+[-"
      - {repeat: 128, text: "<"}
      - "+"
      - {repeat: 128, text: ">"}
      - "]"
      - {repeat: 128, text: "<"}
      - "."
    input: "A"
    expect: {output: "AB"}

  - name: offset-129
    about: Loops move a value 129 cells right and back again.
    requires: {min_cells: 130}
    program:
      - ",[-"
      - {repeat: 129, text: ">"}
      - "+"
      - {repeat: 129, text: "<"}
      - "]"
      - {repeat: 129, text: ">"}
      - ".+[-"
      - {repeat: 129, text: "<"}
      - "+"
      - {repeat: 129, text: ">"}
      - "]"
      - {repeat: 129, text: "<"}
      - "."
    input: "A"
    expect: {output: "AB"}

  - name: writes-at-every-offset
    about: Cells 1 to 300 away are written, on both sides.
    requires: {min_cells: 302}
    program:
      [{repeat: 300, text: ">,"}, "[<]", {repeat: 300, text: ">."}, "[>]",
       {repeat: 300, text: "<."}]
    input: [{repeat: 12, text: "abcdefghijklmnopqrstuvwxy"}]
    expect:
      output:
        [{repeat: 12, text: "abcdefghijklmnopqrstuvwxy"},
         {repeat: 12, text: "yxwvutsrqponmlkjihgfedcba"}]

  - name: adds-at-every-offset
    about: Cells 1 to 300 away are changed, on both sides.
    requires: {min_cells: 302}
    program:
      [{repeat: 300, text: ">,"}, "[<]", {repeat: 300, text: ">++"}, "[>]",
       {repeat: 300, text: "<-"}, "[.>]"]
    input: [{repeat: 12, text: "abcdefghijklmnopqrstuvwxy"}]
    expect: {output: [{repeat: 12, text: "bcdefghijklmnopqrstuvwxyz"}]}

  - name: stores-at-every-offset
    about: Cells 1 to 300 away are set, on both sides.
    requires: {min_cells: 302}
    program:
      [{repeat: 300, text: ">,"}, "[<]", {repeat: 150, text: ">[-]+>"}, "[>]",
       {repeat: 150, text: "<[-]++<"}, "[", {repeat: 48, text: "+"}, ".>]"]
    input: [{repeat: 12, text: "abcdefghijklmnopqrstuvwxy"}]
    expect: {output: [{repeat: 150, text: "12"}]}

  - name: stride-4
    about: A scan by 4 finds the last mark in both directions.
    hint: &stride-4 The stride of a scan is encoded in too few bits, or a vector scan masks the wrong lanes.
    requires: {min_cells: 17}
    program:
      [{repeat: 4, text: ">"}, ",", {repeat: 4, text: ">"}, ",", {repeat: 4, text: ">"}, ",[",
       {repeat: 4, text: "<"}, "]", {repeat: 4, text: ">"}, ".[", {repeat: 4, text: ">"}, "]",
       {repeat: 4, text: "<"}, "."]
    input: "ABC"
    expect: {output: "AC"}

  - name: stride-8
    about: A scan by 8 finds the last mark in both directions.
    hint: *stride-4
    requires: {min_cells: 33}
    program:
      [{repeat: 8, text: ">"}, ",", {repeat: 8, text: ">"}, ",", {repeat: 8, text: ">"}, ",[",
       {repeat: 8, text: "<"}, "]", {repeat: 8, text: ">"}, ".[", {repeat: 8, text: ">"}, "]",
       {repeat: 8, text: "<"}, "."]
    input: "ABC"
    expect: {output: "AC"}

  - name: stride-16
    about: A scan by 16 finds the last mark in both directions.
    hint: *stride-4
    requires: {min_cells: 65}
    program:
      [{repeat: 16, text: ">"}, ",", {repeat: 16, text: ">"}, ",", {repeat: 16, text: ">"}, ",[",
       {repeat: 16, text: "<"}, "]", {repeat: 16, text: ">"}, ".[", {repeat: 16, text: ">"}, "]",
       {repeat: 16, text: "<"}, "."]
    input: "ABC"
    expect: {output: "AC"}

  - name: stride-32
    about: A scan by 32 finds the last mark in both directions.
    hint: *stride-4
    requires: {min_cells: 129}
    program:
      [{repeat: 32, text: ">"}, ",", {repeat: 32, text: ">"}, ",", {repeat: 32, text: ">"}, ",[",
       {repeat: 32, text: "<"}, "]", {repeat: 32, text: ">"}, ".[", {repeat: 32, text: ">"}, "]",
       {repeat: 32, text: "<"}, "."]
    input: "ABC"
    expect: {output: "AC"}

  - name: stride-64
    about: A scan by 64 finds the last mark in both directions.
    hint: *stride-4
    requires: {min_cells: 257}
    program:
      [{repeat: 64, text: ">"}, ",", {repeat: 64, text: ">"}, ",", {repeat: 64, text: ">"}, ",[",
       {repeat: 64, text: "<"}, "]", {repeat: 64, text: ">"}, ".[", {repeat: 64, text: ">"}, "]",
       {repeat: 64, text: "<"}, "."]
    input: "ABC"
    expect: {output: "AC"}

  - name: stride-127
    about: A scan by 127 finds the last mark in both directions.
    hint: *stride-4
    requires: {min_cells: 509}
    program:
      [{repeat: 127, text: ">"}, ",", {repeat: 127, text: ">"}, ",", {repeat: 127, text: ">"}, ",[",
       {repeat: 127, text: "<"}, "]", {repeat: 127, text: ">"}, ".[", {repeat: 127, text: ">"}, "]",
       {repeat: 127, text: "<"}, "."]
    input: "ABC"
    expect: {output: "AC"}

  - name: stride-128
    about: A scan by 128 finds the last mark in both directions.
    hint: *stride-4
    requires: {min_cells: 513}
    program:
      [{repeat: 128, text: ">"}, ",", {repeat: 128, text: ">"}, ",", {repeat: 128, text: ">"}, ",[",
       {repeat: 128, text: "<"}, "]", {repeat: 128, text: ">"}, ".[", {repeat: 128, text: ">"}, "]",
       {repeat: 128, text: "<"}, "."]
    input: "ABC"
    expect: {output: "AC"}

  - name: stride-129
    about: A scan by 129 finds the last mark in both directions.
    hint: *stride-4
    requires: {min_cells: 517}
    program:
      [{repeat: 129, text: ">"}, ",", {repeat: 129, text: ">"}, ",", {repeat: 129, text: ">"}, ",[",
       {repeat: 129, text: "<"}, "]", {repeat: 129, text: ">"}, ".[", {repeat: 129, text: ">"}, "]",
       {repeat: 129, text: "<"}, "."]
    input: "ABC"
    expect: {output: "AC"}

  - name: long-scans
    about: Scans cross 1,000 cells in both directions.
    hint: A vector scan goes wrong at the edge of a block.
    requires: {min_cells: 1002}
    program: [">,", {repeat: 998, text: ">+"}, ">,[<]>.[>]<."]
    input: "AB"
    expect: {output: "AB"}

  - name: store-127
    about: A cell that is set to 127 holds just that.
    hint: &store-127 A constant is kept or encoded in a byte, or its sign is extended wrongly to the width of the cell.
    level: robust
    requires: {min_cells: 5}
    program:
      [">>,>,<<<", ",[-]", {repeat: 127, text: "+"},
       {repeat: 3, text: ">>[>]<<<<--------------------------------"}, ">>[>]<<<<",
       {repeat: 31, text: "-"}, "[>]+>>."]
    input: "ZNx"
    expect: {output: "Z"}

  - name: store-128
    about: A cell that is set to 128 holds just that.
    hint: *store-127
    level: robust
    requires: {min_cells: 5}
    program:
      [">>,>,<<<", ",[-]", {repeat: 128, text: "+"},
       {repeat: 4, text: ">>[>]<<<<--------------------------------"}, ">>[>]<<<<", "[>]+>>."]
    input: "ZNx"
    expect: {output: "Z"}

  - name: store-255
    about: A cell that is set to 255 holds just that.
    hint: *store-127
    level: robust
    requires: {min_cells: 5}
    program:
      [">>,>,<<<", ",[-]", {repeat: 255, text: "+"},
       {repeat: 7, text: ">>[>]<<<<--------------------------------"}, ">>[>]<<<<",
       {repeat: 31, text: "-"}, "[>]+>>."]
    input: "ZNx"
    expect: {output: "Z"}

  - name: store-256
    about: A cell that is set to 256 holds just that.
    hint: *store-127
    level: robust
    requires: {min_cells: 5}
    program:
      [">>,>,<<<", ",[-]", {repeat: 256, text: "+"},
       {repeat: 8, text: ">>[>]<<<<--------------------------------"}, ">>[>]<<<<", "[>]+>>."]
    input: "ZNx"
    expect: {output: "Z"}

  - name: store-minus-one
    about: A cell that is set to minus one has all its bits set.
    hint: *store-127
    level: dialect
    requires: {min_cells: 5}
    program: [">>,>,<<<", ",[-]-", ">>[>]<<<<", "+", "[>]+>>."]
    input: "ZNx"
    expect: {output: "Z"}

  - name: factor-127
    about: 2 times 127 is 254.
    hint: &factor-127 A factor is stored or encoded as a signed byte.
    level: robust
    requires: {min_cells: 5}
    program:
      [">>,>,<<<", ">,", {repeat: 48, text: "-"}, "[-<", {repeat: 127, text: "+"}, ">]<",
       {repeat: 7, text: ">>[>]<<<<--------------------------------"}, ">>[>]<<<<",
       {repeat: 30, text: "-"}, "[>]+>>."]
    input: "ZN2"
    expect: {output: "Z"}

  - name: factor-129
    about: 2 times 129 is 258.
    hint: *factor-127
    level: robust
    requires: {min_cells: 5}
    program:
      [">>,>,<<<", ">,", {repeat: 48, text: "-"}, "[-<", {repeat: 129, text: "+"}, ">]<",
       {repeat: 8, text: ">>[>]<<<<--------------------------------"}, ">>[>]<<<<",
       {repeat: 2, text: "-"}, "[>]+>>."]
    input: "ZN2"
    expect: {output: "Z"}

  - name: factor-256
    about: 2 times 256 is 512.
    hint: *factor-127
    level: robust
    requires: {min_cells: 5}
    program:
      [">>,>,<<<", ">,", {repeat: 48, text: "-"}, "[-<", {repeat: 256, text: "+"}, ">]<",
       {repeat: 16, text: ">>[>]<<<<--------------------------------"}, ">>[>]<<<<", "[>]+>>."]
    input: "ZN2"
    expect: {output: "Z"}

  - name: factor-minus-128
    about: 2 times 128 is taken away.
    hint: *factor-127
    level: robust
    requires: {min_cells: 5}
    program:
      [">>,>,<<<", {repeat: 8, text: ">>[>]<<<<++++++++++++++++++++++++++++++++"}, ">>[>]<<<<",
       ">,", {repeat: 48, text: "-"}, "[-<", {repeat: 128, text: "-"}, ">]<", "[>]+>>."]
    input: "ZN2"
    expect: {output: "Z"}

  - name: factor-minus-129
    about: 2 times 129 is taken away.
    hint: *factor-127
    level: robust
    requires: {min_cells: 5}
    program:
      [">>,>,<<<", {repeat: 8, text: ">>[>]<<<<++++++++++++++++++++++++++++++++"}, ">>[>]<<<<",
       {repeat: 2, text: "+"}, ">,", {repeat: 48, text: "-"}, "[-<", {repeat: 129, text: "-"},
       ">]<", "[>]+>>."]
    input: "ZN2"
    expect: {output: "Z"}

  - name: large-factor
    about: A factor of 200 is not minus 56 in a wide cell.
    hint: *factor-127
    level: dialect
    requires: {cell_bits: [16, 32, 64], min_cells: 4}
    program:
      - ">>,>,<<<>,"
      - {repeat: 48, text: "-"}
      - "[-<"
      - {repeat: 200, text: "+"}
      - ">]<"
      - {repeat: 400, text: "-"}
      - "[>]+>>."
    input: "ZN2"
    expect: {output: "Z"}

  - name: small-factors
    about: Factors from 2 to 9 each give their own product.
    hint: &small-factors A small factor is turned into the wrong shift or address calculation.
    program:
      [",", {repeat: 48, text: "-"},
       "[->++>+++>++++>+++++>++++++>+++++++>++++++++>+++++++++<<<<<<<<]",
       {repeat: 8, text: ">++++++++++++++++++++++++++++++++."}]
    input: "7"
    expect: {output: ".5<CJQX_"}

  - name: small-negative-factors
    about: Factors from minus 2 to minus 9 each give their own product.
    hint: *small-factors
    program:
      [{repeat: 8, text: ">,"}, {repeat: 8, text: "<"}, ",", {repeat: 48, text: "-"},
       "[->-->--->---->----->------>------->-------->---------<<<<<<<<]", {repeat: 8, text: ">."}]
    input: "zzzzzzzz7"
    expect: {output: "le^WPIB;"}

  - name: skip-past-128
    about: A body of 132 commands is skipped.
    hint: &skip-past-128 A jump of about 128 bytes or operations is encoded in the short form when it does not fit.
    requires: {min_cells: 2}
    program: [",>[", {repeat: 22, text: "<.+.->"}, "]<."]
    input: "A"
    expect: {output: "A"}

  - name: repeat-past-128
    about: A body of 132 commands is repeated.
    hint: *skip-past-128
    requires: {min_cells: 2}
    program: [",>++[", {repeat: 22, text: "<.+.->"}, "-]"]
    input: "A"
    expect: {output: [{repeat: 44, text: "AB"}]}

  - name: bodies-of-every-size
    about: Bodies that write 1 to 48 bytes each run twice, so some jump is near the limit of a short form.
    hint: *skip-past-128
    requires: {min_cells: 2}
    program:
      - ",>"
      - "++[-<.>]"
      - "++[-<..>]"
      - "++[-<...>]"
      - "++[-<....>]"
      - "++[-<.....>]"
      - "++[-<......>]"
      - "++[-<.......>]"
      - "++[-<........>]"
      - "++[-<.........>]"
      - "++[-<..........>]"
      - "++[-<...........>]"
      - "++[-<............>]"
      - "++[-<.............>]"
      - "++[-<..............>]"
      - "++[-<...............>]"
      - "++[-<................>]"
      - "++[-<.................>]"
      - "++[-<..................>]"
      - "++[-<...................>]"
      - "++[-<....................>]"
      - "++[-<.....................>]"
      - "++[-<......................>]"
      - "++[-<.......................>]"
      - "++[-<........................>]"
      - "++[-<.........................>]"
      - "++[-<..........................>]"
      - "++[-<...........................>]"
      - "++[-<............................>]"
      - "++[-<.............................>]"
      - "++[-<..............................>]"
      - "++[-<...............................>]"
      - "++[-<................................>]"
      - "++[-<.................................>]"
      - "++[-<..................................>]"
      - "++[-<...................................>]"
      - "++[-<....................................>]"
      - "++[-<.....................................>]"
      - "++[-<......................................>]"
      - "++[-<.......................................>]"
      - "++[-<........................................>]"
      - "++[-<.........................................>]"
      - "++[-<..........................................>]"
      - "++[-<...........................................>]"
      - "++[-<............................................>]"
      - "++[-<.............................................>]"
      - "++[-<..............................................>]"
      - "++[-<...............................................>]"
      - "++[-<................................................>]"
    input: "A"
    expect: {output: [{repeat: 2352, text: "A"}]}

  - name: skips-of-every-size
    about: Bodies of 1 to 48 writes are each skipped.
    hint: *skip-past-128
    requires: {min_cells: 51}
    program:
      [",.[>]", ">[", {repeat: 1, text: "."}, "]>[", {repeat: 2, text: "."}, "]>[",
       {repeat: 3, text: "."}, "]>[", {repeat: 4, text: "."}, "]>[", {repeat: 5, text: "."}, "]>[",
       {repeat: 6, text: "."}, "]>[", {repeat: 7, text: "."}, "]>[", {repeat: 8, text: "."}, "]>[",
       {repeat: 9, text: "."}, "]>[", {repeat: 10, text: "."}, "]>[", {repeat: 11, text: "."},
       "]>[", {repeat: 12, text: "."}, "]>[", {repeat: 13, text: "."}, "]>[",
       {repeat: 14, text: "."}, "]>[", {repeat: 15, text: "."}, "]>[", {repeat: 16, text: "."},
       "]>[", {repeat: 17, text: "."}, "]>[", {repeat: 18, text: "."}, "]>[",
       {repeat: 19, text: "."}, "]>[", {repeat: 20, text: "."}, "]>[", {repeat: 21, text: "."},
       "]>[", {repeat: 22, text: "."}, "]>[", {repeat: 23, text: "."}, "]>[",
       {repeat: 24, text: "."}, "]>[", {repeat: 25, text: "."}, "]>[", {repeat: 26, text: "."},
       "]>[", {repeat: 27, text: "."}, "]>[", {repeat: 28, text: "."}, "]>[",
       {repeat: 29, text: "."}, "]>[", {repeat: 30, text: "."}, "]>[", {repeat: 31, text: "."},
       "]>[", {repeat: 32, text: "."}, "]>[", {repeat: 33, text: "."}, "]>[",
       {repeat: 34, text: "."}, "]>[", {repeat: 35, text: "."}, "]>[", {repeat: 36, text: "."},
       "]>[", {repeat: 37, text: "."}, "]>[", {repeat: 38, text: "."}, "]>[",
       {repeat: 39, text: "."}, "]>[", {repeat: 40, text: "."}, "]>[", {repeat: 41, text: "."},
       "]>[", {repeat: 42, text: "."}, "]>[", {repeat: 43, text: "."}, "]>[",
       {repeat: 44, text: "."}, "]>[", {repeat: 45, text: "."}, "]>[", {repeat: 46, text: "."},
       "]>[", {repeat: 47, text: "."}, "]>[", {repeat: 48, text: "."}, "]>,."]
    input: "AB"
    expect: {output: "AB"}

  - name: skips-of-about-128-operations
    about: Bodies of 120 to 133 writes are each skipped.
    hint: *skip-past-128
    requires: {min_cells: 17}
    program:
      [",.[>]>[", {repeat: 120, text: "."}, "]>[", {repeat: 121, text: "."}, "]>[",
       {repeat: 122, text: "."}, "]>[", {repeat: 123, text: "."}, "]>[", {repeat: 124, text: "."},
       "]>[", {repeat: 125, text: "."}, "]>[", {repeat: 126, text: "."}, "]>[",
       {repeat: 127, text: "."}, "]>[", {repeat: 128, text: "."}, "]>[", {repeat: 129, text: "."},
       "]>[", {repeat: 130, text: "."}, "]>[", {repeat: 131, text: "."}, "]>[",
       {repeat: 132, text: "."}, "]>[", {repeat: 133, text: "."}, "]>,."]
    input: "AB"
    expect: {output: "AB"}

  - name: repeats-of-about-128-operations
    about: Bodies of 120 to 133 writes each run twice.
    hint: *skip-past-128
    program:
      [",>++[-<", {repeat: 120, text: "."}, ">]++[-<", {repeat: 121, text: "."}, ">]++[-<",
       {repeat: 122, text: "."}, ">]++[-<", {repeat: 123, text: "."}, ">]++[-<",
       {repeat: 124, text: "."}, ">]++[-<", {repeat: 125, text: "."}, ">]++[-<",
       {repeat: 126, text: "."}, ">]++[-<", {repeat: 127, text: "."}, ">]++[-<",
       {repeat: 128, text: "."}, ">]++[-<", {repeat: 129, text: "."}, ">]++[-<",
       {repeat: 130, text: "."}, ">]++[-<", {repeat: 131, text: "."}, ">]++[-<",
       {repeat: 132, text: "."}, ">]++[-<", {repeat: 133, text: "."}, ">]"]
    input: "A"
    expect: {output: [{repeat: 3542, text: "A"}]}

  - name: repeats-of-short-instructions
    about: Bodies that change 14 to 43 cells each run twice, which steps the length by a few bytes.
    hint: *skip-past-128
    program:
      [",>++[-<.>", {repeat: 14, text: ">+"}, {repeat: 14, text: "<"}, "]++[-<.>",
       {repeat: 15, text: ">+"}, {repeat: 15, text: "<"}, "]++[-<.>", {repeat: 16, text: ">+"},
       {repeat: 16, text: "<"}, "]++[-<.>", {repeat: 17, text: ">+"}, {repeat: 17, text: "<"},
       "]++[-<.>", {repeat: 18, text: ">+"}, {repeat: 18, text: "<"}, "]++[-<.>",
       {repeat: 19, text: ">+"}, {repeat: 19, text: "<"}, "]++[-<.>", {repeat: 20, text: ">+"},
       {repeat: 20, text: "<"}, "]++[-<.>", {repeat: 21, text: ">+"}, {repeat: 21, text: "<"},
       "]++[-<.>", {repeat: 22, text: ">+"}, {repeat: 22, text: "<"}, "]++[-<.>",
       {repeat: 23, text: ">+"}, {repeat: 23, text: "<"}, "]++[-<.>", {repeat: 24, text: ">+"},
       {repeat: 24, text: "<"}, "]++[-<.>", {repeat: 25, text: ">+"}, {repeat: 25, text: "<"},
       "]++[-<.>", {repeat: 26, text: ">+"}, {repeat: 26, text: "<"}, "]++[-<.>",
       {repeat: 27, text: ">+"}, {repeat: 27, text: "<"}, "]++[-<.>", {repeat: 28, text: ">+"},
       {repeat: 28, text: "<"}, "]++[-<.>", {repeat: 29, text: ">+"}, {repeat: 29, text: "<"},
       "]++[-<.>", {repeat: 30, text: ">+"}, {repeat: 30, text: "<"}, "]++[-<.>",
       {repeat: 31, text: ">+"}, {repeat: 31, text: "<"}, "]++[-<.>", {repeat: 32, text: ">+"},
       {repeat: 32, text: "<"}, "]++[-<.>", {repeat: 33, text: ">+"}, {repeat: 33, text: "<"},
       "]++[-<.>", {repeat: 34, text: ">+"}, {repeat: 34, text: "<"}, "]++[-<.>",
       {repeat: 35, text: ">+"}, {repeat: 35, text: "<"}, "]++[-<.>", {repeat: 36, text: ">+"},
       {repeat: 36, text: "<"}, "]++[-<.>", {repeat: 37, text: ">+"}, {repeat: 37, text: "<"},
       "]++[-<.>", {repeat: 38, text: ">+"}, {repeat: 38, text: "<"}, "]++[-<.>",
       {repeat: 39, text: ">+"}, {repeat: 39, text: "<"}, "]++[-<.>", {repeat: 40, text: ">+"},
       {repeat: 40, text: "<"}, "]++[-<.>", {repeat: 41, text: ">+"}, {repeat: 41, text: "<"},
       "]++[-<.>", {repeat: 42, text: ">+"}, {repeat: 42, text: "<"}, "]++[-<.>",
       {repeat: 43, text: ">+"}, {repeat: 43, text: "<"}, "]>."]
    input: "A"
    expect: {output: [{repeat: 60, text: "A"}, "<"]}

  - name: cells-live-across-a-write
    about: Sixteen cells that change on each turn survive a write in between.
    hint: &cells-live-across-a-write A register that holds the pointer or a cell does not survive the call that reads or writes.
    program:
      [{repeat: 16, text: ">,"}, {repeat: 16, text: "<"}, "+++[-", {repeat: 16, text: ">+"}, ".",
       {repeat: 16, text: "+<"}, "]", {repeat: 16, text: ">."}]
    input: "ABCDEFGHIJKLMNOP"
    expect: {output: "QSUGHIJKLMNOPQRSTUV"}

  - name: cells-live-across-a-read
    about: Sixteen cells that change on each turn survive a read in between.
    hint: *cells-live-across-a-write
    requires: {input: real}
    program:
      [{repeat: 16, text: ">,"}, {repeat: 16, text: "<"}, "+++[-", {repeat: 16, text: ">+"}, ">,<",
       {repeat: 16, text: "+<"}, "]", {repeat: 17, text: ">."}]
    input: "ABCDEFGHIJKLMNOPxyz"
    expect: {output: "GHIJKLMNOPQRSTUVz"}

  - name: product-lives-across-a-write
    about: A counter that was loaded before a write is right after it.
    hint: *cells-live-across-a-write
    program: ",.[->+<]>.[->+<]>."
    input: "A"
    expect: {output: "AAA"}

  - name: test-after-a-write
    about: "']' tests the counter although a write came after its last change."
    hint: &test-after-a-write "']' reuses the processor's flags from an instruction that did not set them for the current cell."
    program: ",>+++[-<.>]<+."
    input: "A"
    expect: {output: "AAAB"}

  - name: test-after-another-cell
    about: "']' tests the counter although another cell reached zero last."
    hint: *test-after-a-write
    program: ",>+++[-<.>>+>+<-<]"
    input: "A"
    expect: {output: "AAA"}

  - name: test-after-a-move
    about: "']' tests the cell that it has moved to, not the one that reached zero."
    hint: *test-after-a-write
    requires: {min_cells: 6}
    program: ",>+>+>+>>,<<<<[->]>."
    input: "AB"
    expect: {output: "B"}

  - name: first-call-at-depth-1
    about: The first read and write of a program may come at depth 1.
    hint: &first-call-at-depth-1 The stack is not aligned to 16 bytes at a call, or a loop leaves something on it.
    program: "+[>,.<-]"
    input: "A"
    expect: {output: "A"}

  - name: first-call-at-depth-2
    about: The first read and write of a program may come at depth 2.
    hint: *first-call-at-depth-1
    program: "+[[>,.<-]]"
    input: "A"
    expect: {output: "A"}

  - name: first-call-at-depth-3
    about: The first read and write of a program may come at depth 3.
    hint: *first-call-at-depth-1
    program: "+[[[>,.<-]]]"
    input: "A"
    expect: {output: "A"}

  - name: first-call-at-depth-4
    about: The first read and write of a program may come at depth 4.
    hint: *first-call-at-depth-1
    program: "+[[[[>,.<-]]]]"
    input: "A"
    expect: {output: "A"}

  - name: dense-calls
    about: 4,000 reads and writes in a row all get their code.
    hint: The buffer for machine code is sized by too few bytes for each command.
    level: robust
    program: [{repeat: 2000, text: ",."}]
    input: [{repeat: 400, text: "abcde"}]
    expect: {output: [{repeat: 400, text: "abcde"}]}

  - name: cell-loaded-before-a-loop
    about: A cell that was used just before a loop over twelve cells is right on every turn.
    hint: A register is taken to hold the same cell at the top of a loop as it did on the way in.
    program:
      [{repeat: 12, text: ">,"}, "+.", {repeat: 12, text: "<"}, "+++[-", {repeat: 12, text: ">"}, ".",
       {repeat: 11, text: "<+."}, "<]"]
    input: "ABCDEFGHIJKL"
    expect: {output: ["M", "MLKJIHGFEDCB", "MMLKJIHGFEDC", "MNMLKJIHGFED"]}

  - name: more-cells-than-registers
    about: A loop changes and prints twenty cells on each turn.
    hint: When registers run out, one is taken from a cell that the loop still expects in it.
    program:
      [{repeat: 20, text: ">,"}, {repeat: 20, text: "<"}, "+++[-", {repeat: 20, text: ">+."},
       {repeat: 20, text: "<"}, "]"]
    input: "ABCDEFGHIJKLMNOPQRST"
    expect: {output: ["BCDEFGHIJKLMNOPQRSTU", "CDEFGHIJKLMNOPQRSTUV", "DEFGHIJKLMNOPQRSTUVW"]}

  - name: sum-beside-busy-cells
    about: A loop that keeps sixteen cells busy adds another cell to two more, printed in either order.
    hint: With few registers free, the source and the target of an addition get the same one.
    program:
      [{repeat: 16, text: ">,"}, {repeat: 16, text: "<"}, "++[-", {repeat: 16, text: ">..."},
       ">,>,>,<<[->+>+<<]>.>.", ">,>,>,<<[->+>+<<]>>.<.", {repeat: 21, text: "<"}, "]"]
    input: ["abcdefghijklmnop", "!AB!CD", "!EF!GH"]
    expect:
      output:
        ["aaabbbcccdddeeefffggghhhiiijjjkkklllmmmnnnoooppp", "bced",
         "aaabbbcccdddeeefffggghhhiiijjjkkklllmmmnnnoooppp", "fgih"]

  - name: division-inside-a-loop
    about: On each turn of an outer loop, an inner one counts every fifth step of a countdown.
    hint: An inner loop is worked out in memory while the outer loop keeps its cells in registers.
    # The second cell runs out after 3 steps and then after every 5: 8, 13 and 1 times.
    program:
      [">>>>>,<<<<<+++[>,", {repeat: 32, text: "-"}, ">[-]+++<",
       "[->->+<[>[-]<[->>+<<]]>>[-<<+>>]<[-<+++++>>>+<<]<<]", ">>>>.<<<<<-]"]
    input: "AHa$"
    expect: {output: "IVW"}

  - name: test-after-a-sum-that-wraps
    about: A loop is skipped after a sum of 128 and 128 or of 255 and 1, and entered after 255 and 2.
    hint: &wide-flags "'[' reuses the flags of arithmetic that was wider than the cell."
    level: dialect
    requires: {cell_bits: 8}
    program: [{repeat: 3, text: ",>,[-<+>>+<]>[-<+>]<<[>>>,.<<<[-]]>>>,.>"}]
    input: [{hex: "8080"}, "a", {hex: "ff01"}, "b", {hex: "ff02"}, "cd"]
    expect: {output: "abcd"}

  - name: test-after-a-product
    about: A loop is skipped after a product with a factor of 0, and entered after 2 times 3.
    hint: "'[' reuses the flags of a multiplication, which do not tell whether the result is zero."
    program:
      - {repeat: 3, text: ",>,<[->[->+>+<<]>>[-<<+>>]>+<<<<]>>>>[-<<<<+>>>>]<<[>>>,.<<<[-]]>>>,.>"}
    input: [{hex: "0003"}, "a", {hex: "0200"}, "b", {hex: "0203"}, "cd"]
    expect: {output: "abcd"}

  - name: test-after-a-product-that-wraps
    about: A loop is skipped after 16 times 16 or 2 times 128, and entered after 16 times 17.
    hint: *wide-flags
    level: dialect
    requires: {cell_bits: 8}
    program:
      - {repeat: 3, text: ",>,<[->[->+>+<<]>>[-<<+>>]>+<<<<]>>>>[-<<<<+>>>>]<<[>>>,.<<<[-]]>>>,.>"}
    input: [{hex: "1010"}, "a", {hex: "0280"}, "b", {hex: "1011"}, "cd"]
    expect: {output: "abcd"}

  - name: test-after-a-change-and-a-move
    about: A loop that carries a value along, and lowers each cell that it lands on, stops at the first 1.
    hint: "']' reuses the flags of the last change, although moving the pointer has set them since."
    requires: {min_cells: 23}
    program:
      [">>++>>++>>++>>+>>>>,<<<<<<<<<<<<+>,<", "[>[->>+<<]>-]>.>>>.",
       ">>>>++>>>+>>>,<<<<<<<<<+>,<", "[>[->>>+<<<]>>-]>.>>."]
    input: "BADC"
    expect: {output: "ABCD"}

  - name: values-carried-left-of-the-start
    about: A loop carries a counter and a value 600 cells to the left of cell 0.
    hint: &carried Registers are not reloaded after the slow path that handles an end of the tape.
    level: dialect
    requires: {tape: [wrap, infinite], min_cells: 700}
    shares_run: false
    # Thirty turns of twenty cells each. The way back to the mark shows where the loop stopped.
    program:
      [">,<<,>", {repeat: 30, text: "+"}, "[<[-", {repeat: 20, text: "<"}, "+",
       {repeat: 20, text: ">"}, "]>[-", {repeat: 20, text: "<"}, "+", {repeat: 20, text: ">"}, "]",
       {repeat: 20, text: "<"}, "-]<.", {repeat: 602, text: ">"}, "."]
    input: "BA"
    expect: {output: "AB"}

  - name: values-carried-while-the-tape-grows
    about: A loop carries a counter and a value over cell 32,768, and another over cell 65,536.
    hint: *carried
    level: robust
    requires: {min_cells: 65570}
    shares_run: false
    program:
      [{repeat: 32699, text: ">"}, ",>>,<", {repeat: 50, text: "+"}, "[>[->>+<<]<[->>+<<]>>-]>.",
       {repeat: 102, text: "<"}, ".",
       {repeat: 32768, text: ">"}, ",>>,<", {repeat: 50, text: "+"}, "[>[->>+<<]<[->>+<<]>>-]>.",
       {repeat: 102, text: "<"}, "."]
    input: "BADC"
    expect: {output: "ABCD"}
