# Matching, skipping and repeating loops, at any distance and depth.
hint: "'[' must jump past its own ']' on zero, and ']' must jump back to its own '[' on anything else."
cases:
  - name: runs-once
    about: A loop on 1 that decrements runs once.
    requires: {min_cells: 2}
    program: ",>+[<.>-]"
    input: "A"
    expect: {output: "A"}

  - name: runs-three-times
    about: A loop on 3 that decrements runs three times.
    requires: {min_cells: 2}
    program: ",>+++[<.>-]"
    input: "A"
    expect: {output: "AAA"}

  - name: skipped-on-zero
    about: A loop on 0 does not run.
    hint: The body of a loop runs once before its condition is tested.
    requires: {min_cells: 2}
    program: ",>[<.>]<+."
    input: "A"
    expect: {output: "B"}

  - name: command-after-skipped-loop
    about: Skipping a loop does not skip the command after it.
    hint: A jump lands one command too far, or one too short.
    requires: {min_cells: 2}
    program: ",>[-]<."
    input: "A"
    expect: {output: "A"}

  - name: command-after-finished-loop
    about: Leaving a loop does not skip the command after it.
    hint: A jump lands one command too far, or one too short.
    requires: {min_cells: 2}
    program: ",>++[-]<."
    input: "A"
    expect: {output: "A"}

  - name: first-command-of-each-turn
    about: The first command of a body runs on every turn.
    hint: A jump lands one command too far, or one too short.
    requires: {min_cells: 2}
    program: ",>+++[<+>-]<."
    input: "A"
    expect: {output: "D"}

  - name: command-before-a-loop-runs-once
    about: Jumping back does not repeat the command before '['.
    hint: A jump lands one command too far, or one too short.
    requires: {min_cells: 2}
    program: ",>+++<.>[-<+>]<."
    input: "A"
    expect: {output: "AD"}

  - name: tests-the-current-cell
    about: "']' tests the cell under the pointer, not the one where the loop began."
    hint: A loop remembers the cell that it was entered on.
    requires: {min_cells: 4}
    program: ",>,>,<<[.>]"
    input: "ABC"
    expect: {output: "ABC"}

  - name: tested-only-at-brackets
    about: A cell that passes through zero inside the body does not end the loop.
    requires: {min_cells: 2}
    program: ",>+[-<.>+<+.>-]"
    input: "A"
    expect: {output: "AB"}

  - name: loop-ends-the-program
    about: A program may end on a ']' that jumps back.
    hint: The end of the program is detected before the last jump is taken.
    requires: {min_cells: 2}
    program: ",>++[-<.>]"
    input: "A"
    expect: {output: "AA"}

  - name: loops-in-a-row
    about: Each of two loops jumps to its own brackets.
    requires: {min_cells: 2}
    program: ",>++[-<.+>]+++[-<.>]"
    input: "A"
    expect: {output: "ABCCC"}

  - name: nested
    about: An inner loop runs in full on each turn of the outer one.
    requires: {min_cells: 3}
    program: ",>++[>+++[<<.>>-]<<+>-]"
    input: "A"
    expect: {output: "AAABBB"}

  - name: nested-siblings
    about: Two loops inside a third keep their own brackets.
    requires: {min_cells: 3}
    program: ",>++[>++[<<.>>-]<<+>>+[<<.>>-]<-]"
    input: "A"
    expect: {output: "AABBBC"}

  - name: skip-over-nested
    about: Skipping a loop passes the loops inside it.
    hint: A skip stops at the first ']' instead of the matching one.
    requires: {min_cells: 2}
    program: ",>[[-]<.>[[-]]<.>]<+."
    input: "A"
    expect: {output: "B"}

  - name: back-over-nested
    about: Jumping back passes the loops inside the body.
    hint: A jump back stops at the nearest '[' instead of the matching one.
    requires: {min_cells: 3}
    program: ",>++[<.>>[-][[-]]<-]"
    input: "A"
    expect: {output: "AA"}

  - name: inner-skipped-on-some-turns
    about: A loop that is skipped on one turn can run on the next.
    hint: A skipped '[' is left on the stack of open loops.
    requires: {min_cells: 3}
    program: ",>+++[>[<<.>>-]+<<+>-]"
    input: "A"
    expect: {output: "BC"}

  - name: adjacent-brackets
    about: Brackets with nothing between them still pair up.
    hint: Runs of brackets are folded like runs of '+'.
    requires: {min_cells: 2}
    program: ",>++[[[<.>-]]]<+."
    input: "A"
    expect: {output: "AAB"}

  - name: empty-loop-on-zero
    about: An empty loop on 0 is skipped.
    requires: {min_cells: 2}
    program: ",>[][[]]<."
    input: "A"
    expect: {output: "A"}

  - name: empty-loop-never-ends
    about: An empty loop on 1 runs for ever.
    hint: A loop with no effect is removed, by the optimizer or by the C compiler behind it.
    level: robust
    program: "+[]"
    expect: {output: "", error: timeout}

  - name: many-turns
    about: A loop can be entered and left 10,000 times.
    hint: Each turn of a loop leaves something on a stack, or is a recursive call.
    level: robust
    requires: {min_cells: 4}
    program: [",>", {repeat: 100, text: "+"}, "[>", {repeat: 100, text: "+"}, "[>+[-]<-]<-]<."]
    input: "A"
    expect: {output: "A"}

  - name: skip-past-128
    about: A body of 132 commands is skipped.
    hint: A jump is stored or encoded in too few bits.
    requires: {min_cells: 2}
    program: [",>[", {repeat: 22, text: "<.+.->"}, "]<."]
    input: "A"
    expect: {output: "A"}

  - name: repeat-past-128
    about: A body of 132 commands is repeated.
    hint: A jump is stored or encoded in too few bits.
    requires: {min_cells: 2}
    program: [",>++[", {repeat: 22, text: "<.+.->"}, "-]"]
    input: "A"
    expect: {output: [{repeat: 44, text: "AB"}]}

  - name: skip-past-256
    about: A body of 270 commands is skipped.
    hint: A jump is stored or encoded in too few bits.
    requires: {min_cells: 2}
    program: [",>[", {repeat: 45, text: "<.+.->"}, "]<."]
    input: "A"
    expect: {output: "A"}

  - name: repeat-past-256
    about: A body of 270 commands is repeated.
    hint: A jump is stored or encoded in too few bits.
    requires: {min_cells: 2}
    program: [",>++[", {repeat: 45, text: "<.+.->"}, "-]"]
    input: "A"
    expect: {output: [{repeat: 90, text: "AB"}]}

  - name: skip-past-32768
    about: A body of 33,000 commands is skipped.
    hint: A jump is stored or encoded in too few bits.
    level: robust
    requires: {min_cells: 2}
    program: [",>[", {repeat: 5500, text: "<.+.->"}, "]<."]
    input: "A"
    expect: {output: "A"}

  - name: repeat-past-32768
    about: A body of 33,000 commands is repeated.
    hint: A jump is stored or encoded in too few bits.
    level: robust
    requires: {min_cells: 2}
    program: [",>++[", {repeat: 5500, text: "<.+.->"}, "-]"]
    input: "A"
    expect: {output: [{repeat: 11000, text: "AB"}]}

  - name: skip-past-65536
    about: A body of 66,000 commands is skipped.
    hint: A jump is stored or encoded in too few bits.
    level: robust
    requires: {min_cells: 2}
    program: [",>[", {repeat: 11000, text: "<.+.->"}, "]<."]
    input: "A"
    expect: {output: "A"}

  - name: repeat-past-65536
    about: A body of 66,000 commands is repeated.
    hint: A jump is stored or encoded in too few bits.
    level: robust
    requires: {min_cells: 2}
    program: [",>++[", {repeat: 11000, text: "<.+.->"}, "-]"]
    input: "A"
    expect: {output: [{repeat: 22000, text: "AB"}]}

  - name: bodies-of-every-size
    about: Bodies that write 1 to 48 bytes each run twice, so some jump is near the limit of a short form.
    hint: A jump of about 128 bytes of machine code is encoded in the short form when it does not fit.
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

  - name: depth-30
    about: Loops nested 30 deep are entered and left.
    hint: Open loops are kept in a stack of fixed size or a narrow counter, or are handled by recursion.
    level: robust
    requires: {min_cells: 2}
    program: [",>+", {repeat: 30, text: "["}, "<.>-", {repeat: 30, text: "]"}, "<+."]
    input: "A"
    expect: {output: "AB"}

  - name: depth-300
    about: Loops nested 300 deep are entered and left.
    hint: Open loops are kept in a stack of fixed size or a narrow counter, or are handled by recursion.
    level: robust
    requires: {min_cells: 2}
    program: [",>+", {repeat: 300, text: "["}, "<.>-", {repeat: 300, text: "]"}, "<+."]
    input: "A"
    expect: {output: "AB"}

  - name: depth-5000
    about: Loops nested 5,000 deep are entered and left.
    hint: Open loops are kept in a stack of fixed size or a narrow counter, or are handled by recursion.
    level: robust
    requires: {min_cells: 2}
    program: [",>+", {repeat: 5000, text: "["}, "<.>-", {repeat: 5000, text: "]"}, "<+."]
    input: "A"
    expect: {output: "AB"}

  - name: skip-depth-300
    about: Loops nested 300 deep are skipped as one.
    hint: Open loops are kept in a stack of fixed size or a narrow counter, or are handled by recursion.
    level: robust
    requires: {min_cells: 2}
    program: [",>", {repeat: 300, text: "["}, {repeat: 300, text: "<.>]"}, "<+."]
    input: "A"
    expect: {output: "B"}

  - name: many-loops
    about: 20,000 loops in a row each get their own jumps.
    hint: The table of loops has a fixed size.
    level: robust
    requires: {min_cells: 2}
    program: [",>", {repeat: 20000, text: "+[-]"}, "++[-<.>]"]
    input: "A"
    expect: {output: "AA"}

  - name: lone-open
    about: A '[' with no ']' is an error.
    hint: Check that brackets balance before running, and exit with an error if they do not.
    level: robust
    program: "["
    expect: {output: "", error: unbalanced}

  - name: lone-close
    about: A ']' with no '[' is an error.
    hint: Check that brackets balance before running, and exit with an error if they do not.
    level: robust
    program: "]"
    expect: {output: "", error: unbalanced}

  - name: open-that-is-entered
    about: An unmatched '[' is an error even if it never has to jump.
    hint: Check that brackets balance before running, and exit with an error if they do not.
    level: robust
    program: "+[-"
    expect: {output: "", error: unbalanced}

  - name: close-that-would-jump
    about: An unmatched ']' on a non-zero cell is an error.
    hint: Check that brackets balance before running, and exit with an error if they do not.
    level: robust
    program: "+]"
    expect: {output: "", error: unbalanced}

  - name: close-before-open
    about: "'][' is an error, although the counts are equal."
    hint: Brackets are only counted; the depth must never go below zero.
    level: robust
    program: "]["
    expect: {output: "", error: unbalanced}

  - name: one-open-too-many
    about: An outer '[' with no ']' is an error.
    hint: Check that brackets balance before running, and exit with an error if they do not.
    level: robust
    program: "+[[-]"
    expect: {output: "", error: unbalanced}

  - name: one-close-too-many
    about: A ']' after a complete loop is an error.
    hint: Check that brackets balance before running, and exit with an error if they do not.
    level: robust
    program: "+[-]]"
    expect: {output: "", error: unbalanced}

  - name: 256-opens
    about: 256 unmatched '[' are an error.
    hint: The depth is counted in a byte.
    level: robust
    program: [{repeat: 256, text: "["}]
    expect: {output: "", error: unbalanced}

  - name: open-is-found-before-running
    about: Nothing is printed if a later '[' is unmatched.
    hint: Check that brackets balance before running, and exit with an error if they do not.
    level: robust
    program: [{repeat: 65, text: "+"}, ".[-"]
    expect: {output: "", error: unbalanced}

  - name: close-is-found-before-running
    about: Nothing is printed if a later ']' is unmatched.
    hint: Check that brackets balance before running, and exit with an error if they do not.
    level: robust
    program: [{repeat: 65, text: "+"}, ".>]"]
    expect: {output: "", error: unbalanced}
