# Matching, skipping and repeating loops, and brackets that do not balance.
rank: 15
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
    hint: "A loop runs only once: ']' does not jump back, or a loop that writes is taken for a multiply loop."
    requires: {min_cells: 2}
    program: ",>+++[<.>-]"
    input: "A"
    expect: {output: "AAA"}

  - name: not-a-comment-after-read
    about: The first loop of a program runs if its cell was read.
    hint: Dead-loop removal forgets that ',' changes the cell.
    requires: {input: real}
    program: ",[.[-]]"
    input: "A"
    expect: {output: "A"}

  - name: skipped-on-zero
    about: A loop on 0 does not run.
    hint: The body of a loop runs once before its condition is tested.
    program: ",.>[<.>]"
    input: "A"
    expect: {output: "A"}

  - name: command-after-skipped-loop
    about: Skipping a loop does not skip the command after it.
    hint: &command-after-skipped-loop "A skipped loop lands one command too far: the command after its ']' is lost."
    requires: {min_cells: 2}
    program: ",>[-]<."
    input: "A"
    expect: {output: "A"}

  - name: blank-after-skipped-loop
    about: Skipping a loop does not skip a command that follows after a blank.
    hint: *command-after-skipped-loop
    requires: {min_cells: 2}
    program: ",>[-] <."
    input: "A"
    expect: {output: "A"}

  - name: plus-after-skipped-loop
    about: A '+' right after a skipped loop runs.
    hint: *command-after-skipped-loop
    program: ["[.]", {repeat: 65, text: "+"}, "."]
    expect: {output: "A"}

  - name: read-after-skipped-loop
    about: A ',' right after a skipped loop runs.
    hint: *command-after-skipped-loop
    requires: {input: real}
    program: "[.],."
    input: "A"
    expect: {output: "A"}

  - name: command-after-finished-loop
    about: Leaving a loop does not skip the command after it.
    hint: Leaving a loop loses the command after its ']'.
    requires: {min_cells: 2}
    program: ",>++[-]<."
    input: "A"
    expect: {output: "A"}

  - name: first-command-of-each-turn
    about: The first command of a body runs on every turn.
    hint: &first-command-of-each-turn The jump back lands one command too far, or one too short.
    requires: {min_cells: 2}
    program: ",>+++[<+.>-]"
    input: "A"
    expect: {output: "BCD"}

  - name: command-before-a-loop-runs-once
    about: Jumping back does not repeat the command before '['.
    hint: *first-command-of-each-turn
    requires: {min_cells: 2}
    program: ",>+++<.>[-<+.>]"
    input: "A"
    expect: {output: "ABCD"}

  - name: tests-the-current-cell
    about: "']' tests the cell under the pointer, not the one where the loop began."
    hint: &tests-the-current-cell A loop remembers the cell that it was entered on.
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

  - name: skip-inside-a-running-loop
    about: A skip inside a running loop ends at its own bracket.
    hint: &skip-inside-a-running-loop A skip starts its count from the depth of the running loops instead of zero.
    program: ",>++[>[[<<.>>]<<.>>]+-<<+.>-]"
    input: "A"
    expect: {output: "BC"}

  - name: skip-after-skip
    about: The depth that one skip counted is not left over for the next.
    hint: *skip-inside-a-running-loop
    program: ",>[[[.]]]+-[[.].]+-<."
    input: "A"
    expect: {output: "A"}

  - name: back-to-a-moved-start
    about: A loop that moves goes back to its own start from any cell.
    hint: *tests-the-current-cell
    requires: {min_cells: 4}
    program: ">,>,>,[.<]"
    input: "ABC"
    expect: {output: "CBA"}

  - name: empty-loop-never-ends
    about: An empty loop on 1 runs for ever.
    hint: A loop with no effect is removed, by the optimizer or the C compiler behind it, or there is a limit on steps.
    level: robust
    program: "+[]"
    expect: {output: "", error: timeout}

  - name: lone-open
    about: A '[' with no ']' is an error.
    hint: &lone-open "A '[' that is never closed must be an error: check at the end of the source that no loop is open."
    level: robust
    program: "["
    expect: {output: "", error: unbalanced}

  - name: lone-close
    about: A ']' with no '[' is an error.
    hint: &lone-close A ']' with no open loop must be an error, with a non-zero exit status.
    level: robust
    program: "]"
    expect: {output: "", error: unbalanced}

  - name: open-that-is-entered
    about: An unmatched '[' is an error even if it never has to jump.
    hint: *lone-open
    level: robust
    program: "+[-"
    expect: {output: "", error: unbalanced}

  - name: close-that-would-jump
    about: An unmatched ']' on a non-zero cell is an error.
    hint: *lone-close
    level: robust
    program: "+]"
    expect: {output: "", error: unbalanced}

  - name: close-before-open
    about: "'][' is an error, although the counts are equal."
    hint: &close-before-open Brackets are only counted; the depth must never go below zero.
    level: robust
    program: "]["
    expect: {output: "", error: unbalanced}

  - name: one-open-too-many
    about: An outer '[' with no ']' is an error.
    hint: *lone-open
    level: robust
    program: "+[[-]"
    expect: {output: "", error: unbalanced}

  - name: one-close-too-many
    about: A ']' after a complete loop is an error.
    hint: *lone-close
    level: robust
    program: "+[-]]"
    expect: {output: "", error: unbalanced}

  - name: open-is-found-before-running
    about: Nothing is printed if a later '[' is unmatched.
    hint: &open-is-found-before-running Brackets are checked only when they are reached; check them all before running.
    level: robust
    program: [{repeat: 65, text: "+"}, ".[-"]
    expect: {output: "", error: unbalanced}

  - name: close-is-found-before-running
    about: Nothing is printed if a later ']' is unmatched.
    hint: *open-is-found-before-running
    level: robust
    requires: {min_cells: 1}
    program: [{repeat: 65, text: "+"}, ".>]"]
    expect: {output: "", error: unbalanced}

  - name: balanced-counts-out-of-order
    about: "'[]][[]' is an error, although it starts and ends well."
    hint: *close-before-open
    level: robust
    program: "[]][[]"
    expect: {output: "", error: unbalanced}

  - name: close-on-a-later-line
    about: An unmatched ']' is found on any line.
    hint: *lone-close
    level: robust
    program: "+[-]\n\ntext ]\n"
    expect: {output: "", error: unbalanced}
