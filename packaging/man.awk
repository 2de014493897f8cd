# Makes a manual page of a command's --help, so that the two cannot disagree.

function roff(text) {
  gsub(/\\/, "\\e", text)
  gsub(/-/, "\\-", text)
  gsub(/'/, "\\(aq", text)
  return "\\&" text
}

function enter(name) {
  if (section != name)
    print ".SH \"" name "\""
  section = name
}

BEGIN {
  purpose["bf"] = "run a Brainfuck program"
  purpose["bfcheck"] = "name the dialect of a Brainfuck implementation and find its bugs"
  purpose["bfbench"] = "time Brainfuck implementations"
  print ".TH " toupper(name) " 1 \"\" \"bfbench " version "\" \"User Commands\""
  enter("NAME")
  print name " \\- " purpose[name]
}

/^$/ { next }
sub(/^Usage: /, "") { enter("SYNOPSIS"); print roff($0); enter("DESCRIPTION"); next }
sub(/^Exit status: /, "") { enter("EXIT STATUS"); print roff($0); next }
/^Examples:$/ { enter("EXAMPLES"); next }
/^[^ ].*:$/ { enter("OPTIONS"); sub(/:$/, ""); print ".SS " roff($0); next }
section == "EXAMPLES" { sub(/^ +/, ""); print ".PP\n.EX\n" roff($0) "\n.EE"; next }

# An option, and after two or more blanks the start of its meaning.
sub(/^  -/, "-") {
  gap = match($0, /  +/)
  print ".TP\n.B " roff(gap ? substr($0, 1, gap - 1) : $0)
  if (gap)
    print roff(substr($0, gap + RLENGTH))
  next
}

{ sub(/^ +/, ""); print roff($0) }

END {
  enter("SEE ALSO")
  for (i = split("bfbench bfcheck bf", others, " "); i > 0; i--)
    if (others[i] != name)
      print ".BR " others[i] " (1),"
  print "and the manual in \\fIshare/doc/bfbench\\fP under the installation's prefix."
}
