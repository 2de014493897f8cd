# A program that runs for long. It ends, so that the verdict does not depend on how fast it is run.
rank: 1000
cases:
  - name: ten-million-steps
    about: A program may take over ten million steps, none of which repeats the one before.
    hint: There is a limit on the number of steps.
    level: robust
    requires: {min_cells: 6}
    program:
      [",>", {repeat: 102, text: "+"}, "[->", {repeat: 100, text: "+"}, "[->",
       {repeat: 100, text: "+"}, "[->+>[]<-<]<]<]<."]
    input: "A"
    expect: {output: "A"}
