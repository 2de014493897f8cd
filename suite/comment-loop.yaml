# A loop on a cell that is known to be zero never runs, so it can hold any text.
rank: 25
hint: A '[' on a zero cell must jump to its own ']', counting the brackets in between.
cases:
  - name: leading
    about: A loop at the start of a program is skipped.
    program: "[this is a comment],."
    input: "A"
    expect: {output: "A"}

  - name: empty
    about: An empty loop at the start is skipped.
    program: "[],."
    input: "A"
    expect: {output: "A"}

  - name: holds-output
    about: A '.' in a comment loop writes nothing.
    hint: &holds-output The body of a loop runs once before its condition is tested.
    program: "[One. Two. Three.],."
    input: "A"
    expect: {output: "A"}

  - name: holds-input
    about: A ',' in a comment loop reads nothing.
    hint: *holds-output
    program: "[one, two, three],."
    input: "ABC"
    expect: {output: "A"}

  - name: holds-arithmetic
    about: "'+' and '-' in a comment loop change nothing."
    program: ["[a+b+c-d]", {repeat: 65, text: "+"}, "."]
    expect: {output: "A"}

  - name: holds-moves
    about: Moves in a comment loop go nowhere.
    requires: {min_cells: 1}
    program: ["[<<< x >]", {repeat: 65, text: "+"}, "."]
    expect: {output: "A"}

  - name: holds-every-command
    about: A comment loop may hold all eight commands.
    requires: {min_cells: 1}
    program: "[+-<>.,[]],."
    input: "AB"
    expect: {output: "A"}

  - name: comment-loop-nests
    about: Loops and commands inside a leading loop are skipped with it.
    requires: {min_cells: 1}
    program: "[a, b. [c+] d<],."
    input: "A"
    expect: {output: "A"}

  - name: nested-siblings
    about: Several loops side by side inside a comment loop are skipped.
    program: "[[a].[b].[[c].].],."
    input: "A"
    expect: {output: "A"}

  - name: holds-endless-loop
    about: An endless loop inside a comment loop never starts.
    program: "[+[]],."
    input: "A"
    expect: {output: "A"}

  - name: several-in-a-row
    about: Comment loops may follow each other.
    program: "[one.][two.][three.],."
    input: "A"
    expect: {output: "A"}

  - name: after-text
    about: Text before a comment loop does not make it run.
    program: "Title\n\n[Notes, in full.]\n,."
    input: "A"
    expect: {output: "A"}

  - name: spans-lines
    about: A comment loop may cover many lines.
    hint: Brackets are matched a line at a time.
    program: "[\nFirst, this.\n\nThen [maybe] that.\n]\n,."
    input: "A"
    expect: {output: "A"}

  - name: after-a-loop
    about: A loop right after another one never runs.
    program: ",.[-][the cell is zero, so skip this.],."
    input: "AB"
    expect: {output: "AB"}

  - name: on-a-fresh-cell
    about: A loop on a cell that was never used is skipped.
    requires: {min_cells: 2}
    program: ",>[no. 1, unused]<."
    input: "A"
    expect: {output: "A"}

  - name: at-the-end
    about: A comment loop may end the program.
    hint: Skipping a loop reads past the end of the program.
    requires: {min_cells: 2}
    program: ",.>[The end.]"
    input: "A"
    expect: {output: "A"}

  - name: whole-program
    about: A program may be nothing but a comment loop.
    hint: Removing the comment loop leaves an empty program, which is not handled.
    program: "[Nothing, at all.]"
    expect: {output: ""}

  - name: not-a-comment-after-plus
    about: The first loop of a program runs if its cell was changed.
    hint: The first loop is removed without looking at what comes before it.
    requires: {min_cells: 2}
    program: "+[>,.<-]"
    input: "A"
    expect: {output: "A"}

  - name: comment-loop-must-balance
    about: An extra '[' in a comment loop is an error.
    hint: &comment-loop-must-balance A comment loop is dropped before its brackets are checked.
    level: robust
    program: "[a [b],."
    input: "A"
    expect: {output: "", error: unbalanced}

  - name: extra-close-inside
    about: An extra ']' in a comment loop is an error.
    hint: *comment-loop-must-balance
    level: robust
    program: "[a] b]"
    expect: {output: "", error: unbalanced}

  - name: leading-clear-then-add
    about: A clear that is the first thing in a program is followed by what comes next, as any other.
    hint: A rewrite that looks at the operation before it, or after it, goes wrong at the very first.
    program: "[-]+.>[-]++."
    expect: {output_hex: "0102"}
